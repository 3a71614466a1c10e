import { useMutation } from '@tanstack/react-query';
import type { ReactNode } from 'react';
import { api } from '../../api/index.js';
import { defineWords, useWords } from '../../language/index.js';
import { Button, ButtonLink, ErrorNotice, Field, Form, Notice, Page, Panel } from '../../ui/index.js';

const WORDS = defineWords({
  en: {
    title: 'Reset your password',
    lead: 'Get a link by which to choose a new one.',
    email: 'Email address',
    send: 'Send the link',
    sent: 'If this address has an account, a link is on its way. It lasts two hours.',
    noMail: 'This service sends no mail. Ask an admin for a reset link.',
    back: 'Back to signing in',
  },
  ja: {
    title: 'パスワードの再設定',
    lead: '新しいパスワードを設定するためのリンクをお送りします。',
    email: 'メールアドレス',
    send: 'リンクを送信',
    sent: 'このアドレスのアカウントがあれば、リンクが届きます。有効期間は 2 時間です。',
    noMail: 'このサービスはメールを送信しません。管理者に再設定リンクを依頼してください。',
    back: 'サインインに戻る',
  },
});

export default function ForgotPage(): ReactNode {
  const words = useWords(WORDS);
  const { mutate, data, error, isPending } = useMutation({
    mutationFn: (body: Record<string, string>) => api.post<{ sendsMail: boolean }>('password-resets', body),
  });
  return (
    <Page title={words.title} lead={words.lead} width="form">
      <ErrorNotice error={error} />
      {data && <Notice tone={data.sendsMail ? 'pass' : 'review'}>{data.sendsMail ? words.sent : words.noMail}</Notice>}
      <Panel>
        <Form onSubmit={mutate}>
          <Field label={words.email} name="email" type="email" autoComplete="username" required autoFocus />
          <Button type="submit" variant="primary" busy={isPending}>
            {words.send}
          </Button>
        </Form>
      </Panel>
      <ButtonLink to="/sign-in" variant="quiet">
        {words.back}
      </ButtonLink>
    </Page>
  );
}
