// The entry of a worker thread: what `ReviewThreads` can run. Nothing here touches the database.
export { checkPackage } from './check-package.js';
export { drawStored } from './draw-stored.js';
