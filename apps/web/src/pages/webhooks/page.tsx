import { useMutation } from '@tanstack/react-query';
import { CircleCheck, CirclePause, List, Pencil, Plus, Trash2, Webhook as WebhookIcon } from 'lucide-react';
import { type ReactNode, useState } from 'react';
import { api, refresh, useWholeList, type Webhook } from '../../api/index.js';
import { EVENT_NAMES, useWords } from '../../language/index.js';
import {
  ActionsCell,
  ActionsHeading,
  Badge,
  Button,
  Empty,
  ErrorNotice,
  FormDialog,
  Loaded,
  Page,
  Panel,
  SecretDialog,
  Table,
} from '../../ui/index.js';
import { DeliveriesDialog } from './deliveries.js';
import { WebhookDialog } from './webhook-dialog.js';
import { WORDS } from './words.js';

export default function WebhooksPage(): ReactNode {
  const words = useWords(WORDS);
  const webhooks = useWholeList<Webhook>('webhooks');
  const [adding, setAdding] = useState(false);
  const [secret, setSecret] = useState<string>();
  const [logged, setLogged] = useState<Webhook>();
  const add = (
    <Button variant="primary" icon={Plus} onClick={() => setAdding(true)}>
      {words.add}
    </Button>
  );
  return (
    <Page title={words.title} lead={words.lead} actions={add}>
      <Panel flush>
        <Loaded query={webhooks} empty={<Empty icon={WebhookIcon} title={words.none} />}>
          {(items) => (
            <Table label={words.title}>
              <thead>
                <tr>
                  <th>{words.url}</th>
                  <th>{words.state}</th>
                  <ActionsHeading />
                </tr>
              </thead>
              <tbody>
                {items.map((webhook) => (
                  <Row key={webhook.id} webhook={webhook} onLog={() => setLogged(webhook)} />
                ))}
              </tbody>
            </Table>
          )}
        </Loaded>
      </Panel>
      {logged && <DeliveriesDialog webhook={logged} onClose={() => setLogged(undefined)} />}
      {adding && <WebhookDialog onSecret={setSecret} onClose={() => setAdding(false)} />}
      {secret && !adding && (
        <SecretDialog title={words.add} label={words.secret} secret={secret} onClose={() => setSecret(undefined)}>
          <p>{words.secretUse}</p>
        </SecretDialog>
      )}
    </Page>
  );
}

function Row({ webhook, onLog }: { webhook: Webhook; onLog: () => void }): ReactNode {
  const words = useWords(WORDS);
  const names = useWords(EVENT_NAMES);
  const [open, setOpen] = useState<'edit' | 'remove'>();
  const { id, url, events, active } = webhook;
  const path = `webhooks/${id}`;
  const toggle = useMutation({
    mutationFn: () => api.patch(path, { active: !active }),
    onSettled: () => refresh('webhooks'),
  });
  const close = (): void => setOpen(undefined);
  return (
    <tr>
      <th scope="row" className="anywhere">
        <strong>{url}</strong>
        <div className="small muted">{events?.map((type) => names[type]).join(' · ') ?? words.allEvents}</div>
        <ErrorNotice error={toggle.error} />
      </th>
      <td>
        <Badge tone={active ? 'pass' : 'neutral'} icon={active ? CircleCheck : CirclePause}>
          {active ? words.on : words.off}
        </Badge>
        {!active && <div className="small muted">{words.whileOff}</div>}
      </td>
      <ActionsCell>
        <Button size="small" icon={List} onClick={onLog}>
          {words.deliveries}
        </Button>
        <Button size="small" busy={toggle.isPending} onClick={() => toggle.mutate()}>
          {active ? words.switchOff : words.switchOn}
        </Button>
        <Button size="small" icon={Pencil} label={words.edit} onClick={() => setOpen('edit')} />
        <Button size="small" icon={Trash2} label={words.remove} onClick={() => setOpen('remove')} />
        {open === 'edit' && <WebhookDialog webhook={webhook} onClose={close} />}
        {open === 'remove' && (
          <FormDialog
            title={words.remove}
            submit={words.remove}
            danger
            action={() => api.delete(path).then(() => refresh('webhooks'))}
            onClose={close}
          >
            <p className="anywhere">{words.removing(url)}</p>
          </FormDialog>
        )}
      </ActionsCell>
    </tr>
  );
}
