import { Check, Copy } from 'lucide-react';
import { type ReactNode, useRef, useState } from 'react';
import { defineWords, useWords } from '../language/index.js';
import { Button } from './button.js';
import { Dialog, DialogActions } from './dialog.js';
import { Field } from './field.js';
import styles from './field.module.css';
import { Notice } from './notice.js';

const WORDS = defineWords({
  en: {
    once: 'Copy it now. It will not be shown again.',
    copy: 'Copy',
    copied: 'Copied',
    byHand: 'The browser does not let this page copy. The text is selected: copy it yourself.',
    done: 'Done',
  },
  ja: {
    once: '今すぐコピーしてください。再表示はできません。',
    copy: 'コピー',
    copied: 'コピーしました',
    byHand: 'ブラウザがコピーを許可していません。選択されている文字列を手動でコピーしてください。',
    done: '完了',
  },
});

interface SecretDialogProps {
  title: string;
  label: string;
  secret: string;
  onClose: () => void;
  children?: ReactNode;
}

/** A token, a key or a link that the service gives only once. */
export function SecretDialog({ title, label, secret, onClose, children }: SecretDialogProps): ReactNode {
  const words = useWords(WORDS);
  const input = useRef<HTMLInputElement>(null);
  const [copied, setCopied] = useState<boolean>();

  async function copy(): Promise<void> {
    try {
      await navigator.clipboard.writeText(secret);
      setCopied(true);
    } catch {
      // Over plain HTTP there is no clipboard.
      input.current?.select();
      setCopied(false);
    }
  }

  return (
    <Dialog title={title} onClose={onClose}>
      <Notice tone="review">{copied === false ? words.byHand : words.once}</Notice>
      <div className={styles.secret}>
        <Field ref={input} label={label} value={secret} readOnly onFocus={(event) => event.target.select()} />
        <Button icon={copied ? Check : Copy} aria-live="polite" onClick={() => void copy()}>
          {copied ? words.copied : words.copy}
        </Button>
      </div>
      {children}
      <DialogActions>
        <Button variant="primary" onClick={onClose}>
          {words.done}
        </Button>
      </DialogActions>
    </Dialog>
  );
}
