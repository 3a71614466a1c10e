export * from './credentials.js';
export * from './entities.js';
export * from './refusal.js';
export * from './typed-text.js';
export * from './users.js';
