// npm runs this after `npm ci`, before `npm pack`, and when it installs Keelmark from a git URL.
import { isBuilt } from './freshness.js';
import { makeReady } from './make-ready.js';
import { ROOT } from './run.js';

// Asked first, so that leaving the dev dependencies out of a built checkout does not bring them back.
if (!isBuilt(ROOT)) await makeReady();
