export { hashOf } from './chain.js';
