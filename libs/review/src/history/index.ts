export * from './history.js';
export * from './verification.js';
