import type { DesignPackage, Language } from '#design-package';
import { DesignCheck, type Explanation, type Finding } from '#rule-engine';
import { library } from './library.js';
import { unpack, unpackedSize } from './packed-json.js';
import { explainStored } from './stored-check.js';

const MOST_DESIGNS = 16;
const MOST_JSON_BYTES = 64 * 1024 * 1024;

interface Opened {
  design: DesignPackage;
  size: number;
  checks: Partial<Record<Language, DesignCheck>>;
}

/** By the design's SHA-256, the one used longest ago first. */
const opened = new Map<string, Opened>();

export interface FindingToExplain {
  finding: Finding;
  lang: Language;
  sha256: string;
  /** The packed design. Leave it out until the answer is `unopened`. */
  design?: Uint8Array;
}

export function explainFinding({ finding, lang, sha256, design }: FindingToExplain): Explanation | 'unopened' | null {
  const entry = opened.get(sha256) ?? (design && open(design));
  if (!entry) return 'unopened';
  opened.delete(sha256);
  opened.set(sha256, entry);
  return explainStored((entry.checks[lang] ??= new DesignCheck(entry.design, library, { lang })), finding) ?? null;
}

function open(packed: Uint8Array): Opened {
  const size = unpackedSize(packed);
  let total = [...opened.values()].reduce((sum, it) => sum + it.size, size);
  for (const [sha256, oldest] of opened) {
    if (total <= MOST_JSON_BYTES && opened.size < MOST_DESIGNS) break;
    opened.delete(sha256);
    total -= oldest.size;
  }
  return { design: unpack(packed) as DesignPackage, size, checks: {} };
}
