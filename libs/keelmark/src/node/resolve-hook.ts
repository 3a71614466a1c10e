import { pathToFileURL } from 'node:url';

/** Marks a package's name as one to look for from the working folder, not from where Keelmark is installed. */
export const FROM_WORKING_FOLDER = 'keelmark-pack:';

const ENTRY = new URL('../index.js', import.meta.url).href;

interface Context {
  parentURL?: string;
}

/** A module hook: wherever a pack lies, its `keelmark` is the one that is running. */
export function resolve<T>(specifier: string, context: Context, next: (specifier: string, context: Context) => T): T {
  if (!specifier.startsWith(FROM_WORKING_FOLDER)) return next(specifier === 'keelmark' ? ENTRY : specifier, context);
  const parentURL = pathToFileURL(`${process.cwd()}/`).href;
  return next(specifier.slice(FROM_WORKING_FOLDER.length), { ...context, parentURL });
}
