import { CircleAlert, TriangleAlert } from 'lucide-react';
import type { ReactNode } from 'react';
import { STATUS_ICONS, type Tone } from './badge.js';
import { useErrorText } from './error-text.js';
import styles from './notice.module.css';

const ICONS = { ...STATUS_ICONS, fail: CircleAlert, review: TriangleAlert, neutral: STATUS_ICONS.info };

interface NoticeProps {
  tone?: Tone;
  title?: ReactNode;
  action?: ReactNode;
  children?: ReactNode;
}

export function Notice({ tone = 'info', title, action, children }: NoticeProps): ReactNode {
  const Icon = ICONS[tone];
  return (
    <div className={styles.notice} data-tone={tone} role={tone === 'fail' ? 'alert' : 'status'}>
      <Icon />
      <div className={styles.text}>
        {title && <strong>{title}</strong>}
        {children && <div>{children}</div>}
      </div>
      {action}
    </div>
  );
}

/** Why something failed. Without an error it shows nothing. */
export function ErrorNotice({ error, action }: { error: unknown; action?: ReactNode }): ReactNode {
  const { title, detail } = useErrorText(error);
  if (!error) return null;
  return (
    <Notice tone="fail" title={title} action={action}>
      {detail}
    </Notice>
  );
}
