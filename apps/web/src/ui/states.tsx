import type { UseInfiniteQueryResult } from '@tanstack/react-query';
import { Inbox, LoaderCircle, type LucideIcon, TriangleAlert } from 'lucide-react';
import type { ReactNode } from 'react';
import { defineWords, useWords } from '../language/index.js';
import { Button } from './button.js';
import { useErrorText } from './error-text.js';
import { ErrorNotice } from './notice.js';
import styles from './states.module.css';

const WORDS = defineWords({
  en: { loading: 'Loading…', retry: 'Try again', more: 'Show more' },
  ja: { loading: '読み込み中…', retry: '再試行', more: 'さらに表示' },
});

interface EmptyProps {
  icon?: LucideIcon;
  title: string;
  action?: ReactNode;
  children?: ReactNode;
}

export function Empty({ icon: Icon = Inbox, title, action, children }: EmptyProps): ReactNode {
  return (
    <div className={styles.state}>
      <span className={styles.emblem}>
        <Icon />
      </span>
      <strong>{title}</strong>
      {children && <p className="muted">{children}</p>}
      {action && <div className={styles.action}>{action}</div>}
    </div>
  );
}

export function Loading({ label }: { label?: string }): ReactNode {
  const { loading } = useWords(WORDS);
  return (
    <div className={styles.loading} role="status" data-loading>
      <LoaderCircle /> {label ?? loading}
    </div>
  );
}

export function ErrorState({ error, onRetry }: { error: unknown; onRetry?: () => void }): ReactNode {
  const { retry } = useWords(WORDS);
  const { title, detail } = useErrorText(error);
  return (
    <div role="alert">
      <Empty icon={TriangleAlert} title={title} action={onRetry && <Button onClick={onRetry}>{retry}</Button>}>
        {detail}
      </Empty>
    </div>
  );
}

interface LoadedProps<Data> {
  query: { data: Data | undefined; error: unknown; refetch: () => Promise<unknown> };
  /** Shown in place of an empty array. */
  empty?: ReactNode;
  children: (data: Data) => ReactNode;
}

/** A query's loading, error and empty states. If only a refresh failed, what was read stays, under a notice. */
export function Loaded<Data>({ query, empty, children }: LoadedProps<Data>): ReactNode {
  const words = useWords(WORDS);
  const { data, error } = query;
  const retry = (): void => void query.refetch();
  if (data === undefined) return error ? <ErrorState error={error} onRetry={retry} /> : <Loading />;
  const again = (
    <Button size="small" onClick={retry}>
      {words.retry}
    </Button>
  );
  return (
    <>
      <ErrorNotice error={error} action={again} />
      {empty && Array.isArray(data) && data.length === 0 ? empty : children(data)}
    </>
  );
}

/** The foot of a list that has further pages. */
export function ShowMore({ query }: { query: UseInfiniteQueryResult }): ReactNode {
  const { more } = useWords(WORDS);
  if (!query.hasNextPage) return null;
  return (
    <div className={styles.more}>
      <Button variant="quiet" busy={query.isFetchingNextPage} onClick={() => void query.fetchNextPage()}>
        {more}
      </Button>
    </div>
  );
}
