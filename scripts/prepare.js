// npm runs this after `npm ci`, before `npm pack`, and when it installs Keelmark from a git URL.
import { isBuilt } from './freshness.js';
import { makeReady } from './make-ready.js';
import { ROOT } from './run.js';

// With --package-lock-only there is nothing to build with. A checkout that is built needs no dev dependencies.
if (process.env.npm_config_package_lock_only !== 'true' && !isBuilt(ROOT)) await makeReady();
