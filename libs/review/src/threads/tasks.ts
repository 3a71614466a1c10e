// The entry of a worker thread: what `ReviewThreads` can run. Nothing here touches the database.
export { checkPackage } from './check-package.js';
export { drawStored } from './draw-stored.js';
export { compareRevisions } from './compare-revisions.js';
export { explainFinding } from './explain-finding.js';
export { findingsWorkbook } from './findings-workbook.js';
export { preCheck } from './pre-check.js';
export { drawSigned, generateKey } from './signing.js';
export { stampDrawing } from './stamp-drawing.js';
