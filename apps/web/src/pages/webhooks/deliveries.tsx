import { useMutation } from '@tanstack/react-query';
import { CircleCheck, CircleX, Clock, RotateCw } from 'lucide-react';
import { type ReactNode, useState } from 'react';
import { Link } from 'react-router';
import { api, type Delivery, refresh, useList, type Webhook } from '../../api/index.js';
import { EVENT_NAMES, formatDateTime, useLanguage, useWords } from '../../language/index.js';
import {
  ActionsCell,
  ActionsHeading,
  Badge,
  Button,
  Dialog,
  Empty,
  ErrorNotice,
  Loaded,
  Panel,
  RelativeTime,
  Select,
  ShowMore,
  Table,
} from '../../ui/index.js';
import { WORDS } from './words.js';

const POLL_MS = 2000;
const LOOKS = {
  pending: { tone: 'neutral', icon: Clock },
  delivered: { tone: 'pass', icon: CircleCheck },
  failed: { tone: 'fail', icon: CircleX },
} as const;

export function DeliveriesDialog({ webhook, onClose }: { webhook: Webhook; onClose: () => void }): ReactNode {
  const words = useWords(WORDS);
  const [state, setState] = useState('');
  const path = `webhooks/${webhook.id}/deliveries`;
  const deliveries = useList<Delivery>(path, { state, limit: 25 }, { refetchInterval: POLL_MS });
  return (
    <Dialog title={words.deliveries} wide onClose={onClose}>
      <div className="row spread">
        <code className="anywhere">{webhook.url}</code>
        <Select label={words.state} hideLabel value={state} onChange={(event) => setState(event.target.value)}>
          <option value="">{words.anyState}</option>
          {Object.entries(words.states).map(([id, name]) => (
            <option key={id} value={id}>
              {name}
            </option>
          ))}
        </Select>
      </div>
      <Panel flush>
        <Loaded query={deliveries} empty={<Empty title={words.noDeliveries} />}>
          {(items) => (
            <Table label={words.deliveries}>
              <thead>
                <tr>
                  <th>{words.event}</th>
                  <th>{words.ticket}</th>
                  <th>{words.state}</th>
                  <th>{words.tries}</th>
                  <ActionsHeading />
                </tr>
              </thead>
              <tbody>
                {items.map((delivery) => (
                  <Row key={delivery.id} delivery={delivery} path={path} />
                ))}
              </tbody>
            </Table>
          )}
        </Loaded>
        <ShowMore query={deliveries} />
      </Panel>
    </Dialog>
  );
}

function answerTo({ status, error }: Delivery['attempts'][number]): string {
  return status === null ? (error ?? '') : `HTTP ${status}`;
}

function Row({ delivery, path }: { delivery: Delivery; path: string }): ReactNode {
  const lang = useLanguage();
  const words = useWords(WORDS);
  const names = useWords(EVENT_NAMES);
  const { id, type, at, ticketNumber, state, attempts, nextAttemptAt } = delivery;
  const again = useMutation({ mutationFn: () => api.post(`${path}/${id}/redeliver`), onSettled: () => refresh(path) });
  const last = attempts.at(-1);
  return (
    <tr>
      <th scope="row">
        <strong>{names[type]}</strong>
        <div className="small muted">
          <code>{type}</code> · <RelativeTime at={at} />
        </div>
      </th>
      <td className="nowrap">
        <Link to={`/tickets/${ticketNumber}`}>{ticketNumber}</Link>
      </td>
      <td>
        <Badge {...LOOKS[state]}>{words.states[state]}</Badge>
      </td>
      <td className="anywhere">
        {last && (
          <details>
            <summary>
              {words.tried(attempts.length)} · {answerTo(last)}
            </summary>
            {attempts.map((attempt, index) => (
              <div key={index} className="small muted">
                {formatDateTime(attempt.at, lang)} · {answerTo(attempt)}
              </div>
            ))}
          </details>
        )}
        {nextAttemptAt && <div className="small muted">{words.next(formatDateTime(nextAttemptAt, lang))}</div>}
        <ErrorNotice error={again.error} />
      </td>
      <ActionsCell>
        <Button size="small" icon={RotateCw} busy={again.isPending} onClick={() => again.mutate()}>
          {words.redeliver}
        </Button>
      </ActionsCell>
    </tr>
  );
}
