import type { Text } from '#design-package';

/** Tells the user that a formula is not simply what the source prints. */
export interface Note {
  readonly mark: 'R' | 'I';
  readonly text: Text;
}

/** [R]: the source only refers to this, or prints it in part, and it is completed from the parent rule. */
export function restored(text: Text): Note {
  return { mark: 'R', text };
}

/** [I]: the source leaves room, and this is the choice made. */
export function interpreted(text: Text): Note {
  return { mark: 'I', text };
}
