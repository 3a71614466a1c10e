import { isBuilt, isInstalled, sourceDigest, stampBuild } from './freshness.js';
import { ROOT, npm } from './run.js';

/** Installs and builds, as far as either is missing or out of date. */
export async function makeReady() {
  if (!isInstalled(ROOT)) {
    console.error('Installing dependencies…');
    // No dependency needs its install script, and this package's own would come back here.
    await npm('ci', '--include=dev', '--include=optional', '--ignore-scripts', '--no-audit', '--no-fund');
  }
  if (!isBuilt(ROOT)) {
    console.error('Building…');
    // Taken first, so that a file saved during the build counts as changed.
    const sources = sourceDigest(ROOT);
    await npm('run', '--silent', 'build');
    stampBuild(ROOT, sources);
  }
}
