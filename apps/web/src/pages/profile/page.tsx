import { KeyRound, Pencil } from 'lucide-react';
import { type ReactNode, useState } from 'react';
import { api, renewSession, useUser } from '../../api/index.js';
import { defineWords, ROLE_NAMES, useWords } from '../../language/index.js';
import { Button, Facts, Field, FormDialog, NewPasswordFields, Notice, Page, Panel } from '../../ui/index.js';
import { Tokens } from './tokens.js';

const WORDS = defineWords({
  en: {
    title: 'Profile',
    account: 'Account',
    name: 'Name',
    email: 'Email address',
    role: 'Role',
    organisation: 'Organisation',
    rename: 'Change name',
    password: 'Change password',
    current: 'Current password',
    changed: 'Your password is changed, and your other sessions have ended. Your API tokens still work.',
    save: 'Save',
  },
  ja: {
    title: 'プロフィール',
    account: 'アカウント',
    name: '名前',
    email: 'メールアドレス',
    role: '役割',
    organisation: '組織',
    rename: '名前を変更',
    password: 'パスワードを変更',
    current: '現在のパスワード',
    changed: 'パスワードを変更し、他のセッションを終了しました。API トークンは引き続き使えます。',
    save: '保存',
  },
});

export default function ProfilePage(): ReactNode {
  const words = useWords(WORDS);
  const roles = useWords(ROLE_NAMES);
  const { name, email, role, organisation } = useUser();
  const [editing, setEditing] = useState<'name' | 'password'>();
  const [changed, setChanged] = useState(false);
  const dialog = { submit: words.save, onClose: () => setEditing(undefined) };
  const actions = (
    <>
      <Button size="small" icon={Pencil} onClick={() => setEditing('name')}>
        {words.rename}
      </Button>
      <Button size="small" icon={KeyRound} onClick={() => setEditing('password')}>
        {words.password}
      </Button>
    </>
  );
  return (
    <Page title={words.title} width="narrow">
      {changed && <Notice tone="pass">{words.changed}</Notice>}
      <Panel title={words.account} actions={actions}>
        <Facts
          items={[
            [words.name, name],
            [words.email, email],
            [words.role, roles[role]],
            [words.organisation, organisation?.name],
          ]}
        />
      </Panel>
      <Tokens />
      {editing === 'name' && (
        <FormDialog {...dialog} title={words.rename} action={(fields) => api.patch('me', fields).then(renewSession)}>
          <Field label={words.name} name="name" defaultValue={name} autoComplete="name" maxLength={200} required />
        </FormDialog>
      )}
      {editing === 'password' && (
        <FormDialog
          {...dialog}
          title={words.password}
          action={(fields) => api.post('me/password', fields).then(() => setChanged(true))}
        >
          <Field label={words.current} name="current" type="password" autoComplete="current-password" required />
          <NewPasswordFields />
        </FormDialog>
      )}
    </Page>
  );
}
