export * from './event-names.js';
export * from './formats.js';
export * from './labels.js';
export { defineWords, setLanguage, useLanguage, useWords } from './language.js';
export * from './names.js';
export * from './search.js';
