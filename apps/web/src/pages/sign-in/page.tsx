import { useMutation } from '@tanstack/react-query';
import { ChevronRight, ClipboardCheck, Settings, Ship, Stamp } from 'lucide-react';
import type { ReactNode } from 'react';
import { Link, Navigate, useLocation } from 'react-router';
import { adoptSession, api, type SessionState, useSession } from '../../api/index.js';
import { defineWords, ROLE_NAMES, useWords } from '../../language/index.js';
import { Button, ErrorNotice, Field, Form, Page, Panel } from '../../ui/index.js';
import styles from './page.module.css';

const WORDS = defineWords({
  en: {
    signIn: 'Sign in',
    email: 'Email address',
    password: 'Password',
    forgot: 'Forgot your password?',
    demo: 'Try the demo as',
    yard: 'Submit a design and answer comments',
    surveyor: 'Decide findings and approve',
    principal: 'Accept deviations, reassign and revoke',
    admin: 'Manage accounts, webhooks and jobs',
  },
  ja: {
    signIn: 'サインイン',
    email: 'メールアドレス',
    password: 'パスワード',
    forgot: 'パスワードをお忘れの場合',
    demo: '役割を選んでデモを試す',
    yard: '設計を提出し、コメントに回答します',
    surveyor: '所見を判断し、承認します',
    principal: '逸脱の容認、担当変更、承認取消しを行います',
    admin: 'アカウント、Webhook、ジョブを管理します',
  },
});

const DEMO_ROLES = [
  ['yard', Ship],
  ['surveyor', ClipboardCheck],
  ['principal', Stamp],
  ['admin', Settings],
] as const;

export default function SignInPage(): ReactNode {
  const words = useWords(WORDS);
  const roles = useWords(ROLE_NAMES);
  const { user, demo, issuer } = useSession();
  const state = useLocation().state as { next?: string } | null;
  const signIn = useMutation({
    mutationFn: (body: Record<string, string>) =>
      api.post<SessionState>('role' in body ? 'session/demo' : 'session', body),
    onSuccess: adoptSession,
  });
  if (user) return <Navigate to={state?.next ?? '/'} replace />;

  return (
    <Page title={words.signIn} lead={issuer} width="form">
      <ErrorNotice error={signIn.error} />
      {demo && (
        <Panel title={words.demo} flush>
          {DEMO_ROLES.map(([role, Icon]) => (
            <button key={role} type="button" className={styles.role} onClick={() => signIn.mutate({ role })}>
              <span className={styles.emblem}>
                <Icon />
              </span>
              <span className={styles.text}>
                <strong>{roles[role]}</strong> <span className="small muted">{words[role]}</span>
              </span>
              <ChevronRight />
            </button>
          ))}
        </Panel>
      )}
      <Panel>
        <Form onSubmit={signIn.mutate}>
          <Field label={words.email} name="email" type="email" autoComplete="username" required autoFocus={!demo} />
          <Field label={words.password} name="password" type="password" autoComplete="current-password" required />
          <Button type="submit" variant="primary" busy={signIn.isPending}>
            {words.signIn}
          </Button>
        </Form>
      </Panel>
      <Link to="/forgot" className={styles.forgot}>
        {words.forgot}
      </Link>
    </Page>
  );
}
