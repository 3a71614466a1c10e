export * from './credentials.js';
export * from './entities.js';
export * from './link-mail-job.js';
export * from './mailer.js';
export * from './rate-limits.js';
export * from './refusal.js';
export * from './typed-text.js';
export * from './users.js';
