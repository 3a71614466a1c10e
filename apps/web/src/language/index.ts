export * from './formats.js';
export { defineWords, setLanguage, useLanguage, useWords } from './language.js';
export * from './names.js';
export * from './search.js';
