import { Upload } from 'lucide-react';
import { type ReactNode, useEffect, useEffectEvent, useRef, useState } from 'react';
import { useWords } from '../../language/index.js';
import { Button, Notice } from '../../ui/index.js';
import styles from './submit.module.css';
import { WORDS } from './words.js';

interface DropZoneProps {
  title: string;
  hint: string;
  button: string;
  multiple?: boolean;
  disabled?: boolean;
  /** One line, once there is more to look at. */
  compact?: boolean;
  onFiles: (files: File[]) => void;
}

/** Takes a drop anywhere in the window: a near miss would otherwise open the file in place of the page. */
export function DropZone({ title, hint, button, multiple, disabled, compact, onFiles }: DropZoneProps): ReactNode {
  const words = useWords(WORDS);
  const input = useRef<HTMLInputElement>(null);
  const [over, setOver] = useState(false);
  const [hadFolder, setHadFolder] = useState(false);

  function take(files: File[], folder: boolean): void {
    setHadFolder(folder);
    if (files.length > 0 && !disabled) onFiles(files);
  }
  const onDrag = useEffectEvent((event: DragEvent) => {
    if (!event.dataTransfer?.types.includes('Files')) return;
    event.preventDefault();
    setOver(event.type === 'dragover' && !disabled);
    if (event.type !== 'drop') return;
    const items = [...event.dataTransfer.items];
    const files = items.filter((item) => !item.webkitGetAsEntry()?.isDirectory);
    take(
      files.flatMap((item) => item.getAsFile() ?? []),
      files.length < items.length,
    );
  });
  useEffect(() => {
    const listening = new AbortController();
    for (const type of ['dragover', 'dragleave', 'drop'] as const) {
      window.addEventListener(type, (event) => onDrag(event), { signal: listening.signal });
    }
    return () => listening.abort();
  }, []);

  return (
    <>
      <div className={styles.drop} data-over={over || undefined} data-compact={compact || undefined}>
        <Upload />
        <div>
          <strong>{title}</strong>
          <p className="small muted">{hint}</p>
        </div>
        <Button disabled={disabled} onClick={() => input.current?.click()}>
          {button}
        </Button>
        <input
          ref={input}
          type="file"
          hidden
          multiple={multiple}
          onChange={({ target }) => {
            take([...(target.files ?? [])], false);
            // So that the same file can be chosen again once it is mended.
            target.value = '';
          }}
        />
      </div>
      {hadFolder && <Notice tone="review">{words.folder}</Notice>}
    </>
  );
}
