export * from '../notices/index.js';
export { hashOf } from './chain.js';
export * from './history.js';
export * from './verification.js';
