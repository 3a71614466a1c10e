import { type ReactNode, useEffect } from 'react';
import styles from './page.module.css';

interface PageProps {
  /** The heading, and the document's title. */
  title: string;
  /** Above the heading: a link back to the list. */
  above?: ReactNode;
  /** Beside the heading: a state. */
  badge?: ReactNode;
  lead?: ReactNode;
  actions?: ReactNode;
  width?: 'form' | 'narrow' | 'normal' | 'full';
  children?: ReactNode;
}

export function useTitle(title: string): void {
  useEffect(() => {
    document.title = `${title} · Keelmark`;
  }, [title]);
}

/** Its children are stacked, evenly spaced. */
export function Page({ title, above, badge, lead, actions, width = 'normal', children }: PageProps): ReactNode {
  useTitle(title);
  return (
    <div className={styles.page} data-width={width}>
      <div className={styles.head}>
        <div className={styles.heading}>
          {above && <div className="small muted">{above}</div>}
          <div className="row">
            <h1>{title}</h1>
            {badge}
          </div>
          {lead && <div className="muted">{lead}</div>}
        </div>
        {actions && <div className="row">{actions}</div>}
      </div>
      {children}
    </div>
  );
}
