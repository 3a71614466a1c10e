export * from './health.js';
export * from './metrics.js';
export * from './metrics-token.js';
export * from './probes.js';
