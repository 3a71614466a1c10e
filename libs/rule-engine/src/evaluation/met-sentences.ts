import type { Language } from '#design-package';
import type { CompiledLimit } from '../compilation/compile-rule.js';
import { Texts } from '../figures.js';
import { designWords, limitWords, WORDING } from './messages.js';

/**
 * The messages of the rows that meet one limit, which in a large design is nearly all of them. Each is the design's
 * value and then what is said of the limit, and either half is written once for each figure that it shows.
 */
export class MetSentences {
  private readonly beginnings: Texts;
  private readonly endings: Texts;

  constructor({ outcome, required: { unit } }: CompiledLimit, lang: Language) {
    const say = WORDING[lang];
    this.beginnings = new Texts((actual) => designWords(outcome, actual, unit, lang));
    this.endings = new Texts((required) =>
      say.sentence(say.met({ ...limitWords(outcome, 0, required, unit, lang), design: '' }), undefined),
    );
  }

  of(actual: number, required: number): string {
    return this.beginnings.of(actual) + this.endings.of(required);
  }
}
