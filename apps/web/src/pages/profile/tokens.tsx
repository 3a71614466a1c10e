import { AlarmClock, KeyRound, Plus } from 'lucide-react';
import { type ReactNode, useState } from 'react';
import { api, refresh, type Token, useList, useUser } from '../../api/index.js';
import { defineWords, formatDate, useLanguage, useWords } from '../../language/index.js';
import {
  ActionsCell,
  ActionsHeading,
  Badge,
  Button,
  Empty,
  Field,
  FormDialog,
  Loaded,
  Panel,
  RelativeTime,
  SecretDialog,
  Select,
  ShowMore,
  Table,
  useNow,
} from '../../ui/index.js';
import styles from './tokens.module.css';

const WORDS = defineWords({
  en: {
    title: 'API tokens',
    add: 'New token',
    create: 'Create',
    none: 'No tokens',
    purpose: 'A token lets a script act in your name.',
    name: 'Name',
    unnamed: 'Unnamed token',
    nameHint: 'What will use it, so that you know which to revoke.',
    created: 'Created',
    used: 'Last used',
    unused: 'Not yet',
    expires: 'Expires',
    expired: 'Expired',
    after: (days: number) => `After ${days} days`,
    never: 'Never',
    token: 'Token',
    revoke: 'Revoke',
    revoking: (name: string) => `Whatever uses “${name}” stops working at once.`,
    usage: 'Using a token',
    submit: 'Submit a design from a terminal, and wait for its findings:',
    read: 'Send it with each request to the API:',
  },
  ja: {
    title: 'API トークン',
    add: '新しいトークン',
    create: '作成',
    none: 'トークンはありません',
    purpose: 'トークンを使うと、スクリプトからあなたの権限で操作できます。',
    name: '名前',
    unnamed: '名前のないトークン',
    nameHint: '失効させるときに見分けられるよう、用途を記入します。',
    created: '作成日',
    used: '最終使用',
    unused: '未使用',
    expires: '有効期限',
    expired: '期限切れ',
    after: (days) => `${days} 日後`,
    never: '無期限',
    token: 'トークン',
    revoke: '失効させる',
    revoking: (name) => `「${name}」を使う処理は、直ちに動作しなくなります。`,
    usage: 'トークンの使い方',
    submit: 'ターミナルから設計を提出し、照査結果を待ちます。',
    read: 'API へのリクエストごとに送信します。',
  },
});

export function Tokens(): ReactNode {
  const words = useWords(WORDS);
  const tokens = useList<Token>('tokens');
  const [adding, setAdding] = useState(false);
  const [secret, setSecret] = useState<string>();

  async function add({ name, days }: Record<string, string>): Promise<void> {
    const { token } = await api.post<{ token: string }>('tokens', { name, days: days ? Number(days) : undefined });
    setSecret(token);
    void refresh('tokens');
  }

  return (
    <>
      <Panel
        title={words.title}
        flush
        actions={
          <Button size="small" icon={Plus} onClick={() => setAdding(true)}>
            {words.add}
          </Button>
        }
      >
        <Loaded
          query={tokens}
          empty={
            <Empty icon={KeyRound} title={words.none}>
              {words.purpose}
            </Empty>
          }
        >
          {(items) => (
            <Table label={words.title}>
              <thead>
                <tr>
                  <th>{words.name}</th>
                  <th>{words.created}</th>
                  <th>{words.used}</th>
                  <th>{words.expires}</th>
                  <ActionsHeading />
                </tr>
              </thead>
              <tbody>
                {items.map((token) => (
                  <Row key={token.id} token={token} />
                ))}
              </tbody>
            </Table>
          )}
        </Loaded>
        <ShowMore query={tokens} />
      </Panel>
      <Panel title={words.usage}>
        <Usage token="km_…" />
      </Panel>
      {adding && (
        <FormDialog title={words.add} submit={words.create} action={add} onClose={() => setAdding(false)}>
          <Field label={words.name} hint={words.nameHint} name="name" maxLength={200} required />
          <Select label={words.expires} name="days" defaultValue={90}>
            {[30, 90, 365].map((days) => (
              <option key={days} value={days}>
                {words.after(days)}
              </option>
            ))}
            <option value="">{words.never}</option>
          </Select>
        </FormDialog>
      )}
      {secret && !adding && (
        <SecretDialog title={words.add} label={words.token} secret={secret} onClose={() => setSecret(undefined)}>
          <Usage token={secret} />
        </SecretDialog>
      )}
    </>
  );
}

function Row({ token: { id, name, createdAt, lastUsedAt, expiresAt } }: { token: Token }): ReactNode {
  const lang = useLanguage();
  const words = useWords(WORDS);
  const now = useNow();
  const [revoking, setRevoking] = useState(false);
  const revoke = (): Promise<void> => api.delete(`tokens/${id}`).then(() => refresh('tokens'));
  return (
    <tr>
      <th scope="row" className="anywhere">
        <strong>{name || words.unnamed}</strong>
      </th>
      <td>{formatDate(createdAt, lang)}</td>
      <td>{lastUsedAt ? <RelativeTime at={lastUsedAt} /> : words.unused}</td>
      <td>
        {expiresAt ? formatDate(expiresAt, lang) : words.never}{' '}
        {expiresAt && Date.parse(expiresAt) < now && <Badge icon={AlarmClock}>{words.expired}</Badge>}
      </td>
      <ActionsCell>
        <Button size="small" onClick={() => setRevoking(true)}>
          {words.revoke}
        </Button>
        {revoking && (
          <FormDialog
            title={words.revoke}
            submit={words.revoke}
            danger
            action={revoke}
            onClose={() => setRevoking(false)}
          >
            <p>{words.revoking(name || words.unnamed)}</p>
          </FormDialog>
        )}
      </ActionsCell>
    </tr>
  );
}

/** Only a yard may submit. */
function Usage({ token }: { token: string }): ReactNode {
  const words = useWords(WORDS);
  const [lead, command] =
    useUser().role === 'yard'
      ? [words.submit, 'keelmark submit design.json --wait']
      : [words.read, 'curl -H "Authorization: Bearer $KEELMARK_TOKEN" $KEELMARK_URL/api/v1/tickets'];
  return (
    <div>
      <p>{lead}</p>
      <pre className={styles.usage}>
        {[`export KEELMARK_URL=${location.origin}`, `export KEELMARK_TOKEN=${token}`, command].join('\n')}
      </pre>
    </div>
  );
}
