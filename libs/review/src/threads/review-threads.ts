import { Threads } from '#jobs';
import type { Settings } from '#settings';
import type * as tasks from './tasks.js';

export class ReviewThreads extends Threads<typeof tasks> {
  constructor(settings: Settings) {
    super(new URL('./tasks.js', import.meta.url), settings);
  }
}
