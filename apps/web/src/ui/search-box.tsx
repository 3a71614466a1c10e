import { Search } from 'lucide-react';
import { type ReactNode, useEffect, useEffectEvent, useState } from 'react';
import { Field } from './field.js';
import styles from './field.module.css';

const PAUSE_MS = 200;

interface SearchBoxProps {
  label: string;
  value: string;
  /** Called once the typing pauses. */
  onChange: (value: string) => void;
}

export function SearchBox({ label, value, onChange }: SearchBoxProps): ReactNode {
  // Typing that has not been handed on yet.
  const [draft, setDraft] = useState<string>();
  const [composing, setComposing] = useState(false);
  const handOn = useEffectEvent(onChange);
  if (draft === value && !composing) setDraft(undefined);

  useEffect(() => {
    if (draft === undefined || composing) return;
    const timer = setTimeout(() => handOn(draft), PAUSE_MS);
    return () => clearTimeout(timer);
  }, [draft, composing]);

  return (
    <div className={styles.search}>
      <Field
        type="search"
        label={label}
        hideLabel
        placeholder={label}
        maxLength={200}
        value={draft ?? value}
        onChange={(event) => setDraft(event.target.value)}
        onCompositionStart={() => setComposing(true)}
        onCompositionEnd={() => setComposing(false)}
      />
      <Search />
    </div>
  );
}
