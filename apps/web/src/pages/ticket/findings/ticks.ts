import { useMemo, useRef, useState } from 'react';
import type { Entry } from './entries.js';
import type { Rights } from './rights.js';

export interface Ticks {
  /** Those of the list that the user may decide. */
  offered: Entry[];
  /** Those of them that are ticked. What a filter hides is never decided. */
  ticked: Entry[];
  has: (id: string) => boolean;
  /** With `asRange`, all from the one toggled before. */
  toggle: (id: string, asRange?: boolean) => void;
  tickAll: () => void;
  clear: () => void;
}

export function useTicks(entries: Entry[], { mayDecide }: Rights): Ticks {
  const [ids, setIds] = useState<ReadonlySet<string>>(new Set());
  const anchor = useRef<string>(undefined);
  const offered = useMemo(() => entries.filter(({ status }) => mayDecide(status)), [entries, mayDecide]);
  const ticked = useMemo(() => offered.filter(({ id }) => ids.has(id)), [offered, ids]);

  function toggle(id: string, asRange = false): void {
    const end = offered.findIndex((entry) => entry.id === id);
    if (end < 0) return;
    const before = asRange ? offered.findIndex((entry) => entry.id === anchor.current) : -1;
    const start = before < 0 ? end : before;
    const next = new Set(ids);
    for (const entry of offered.slice(Math.min(start, end), Math.max(start, end) + 1)) {
      if (ids.has(id)) next.delete(entry.id);
      else next.add(entry.id);
    }
    anchor.current = id;
    setIds(next);
  }

  return {
    offered,
    ticked,
    has: (id) => ids.has(id),
    toggle,
    tickAll: () => setIds(new Set(offered.map(({ id }) => id))),
    clear: () => {
      anchor.current = undefined;
      setIds(new Set());
    },
  };
}
