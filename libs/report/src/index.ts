export type * from './content.js';
export { drawReport } from './draw-report.js';
