import katex from 'katex';
import 'katex/dist/katex.min.css';
import { type ReactNode, useLayoutEffect, useRef } from 'react';
import styles from './calculation.module.css';

/** A formula of the engine's, typeset. If KaTeX cannot read it, its plain text stands in. */
export function Maths({ of: { tex, text } }: { of: { tex: string; text: string } }): ReactNode {
  const ref = useRef<HTMLSpanElement>(null);
  useLayoutEffect(() => {
    if (!ref.current) return;
    try {
      katex.render(`\\displaystyle ${tex}`, ref.current, { strict: false });
    } catch {
      ref.current.textContent = text;
    }
  }, [tex, text]);
  return <span ref={ref} className={styles.maths} />;
}
