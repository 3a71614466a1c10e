// Follows `npm run build`, so that `npm start` and `npm test` need not build again.
import { stampBuild } from './freshness.js';
import { ROOT } from './run.js';

stampBuild(ROOT);
