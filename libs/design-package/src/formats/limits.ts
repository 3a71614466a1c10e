const MB = 1024 * 1024;

/** Well above real use. Past one, a file is refused before it costs much time or memory. */
export const LIMITS = {
  packageBytes: 100 * MB,
  modelBytes: 250 * MB,
  /** In all tables together. */
  rows: 500_000,
  /** Of JSON, YAML and XML. */
  nesting: 100,
  zipEntries: 2000,
  /** What the parts of a workbook, or the tables of a zip, expand to. */
  expandedBytes: 500 * MB,
} as const;
