export * from './backup/index.js';
export * from './columns.js';
export * from './connect.js';
export * from './database.module.js';
export { DataFolderInUseError, EmbeddedPostgresError } from './embedded/index.js';
export * from './files.js';
export * from './migrate.js';
export * from './paging.js';
export * from './signals.js';
