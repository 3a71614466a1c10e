import { type ReactNode, useState } from 'react';
import { api, refresh, type Webhook } from '../../api/index.js';
import { EVENT_NAMES, useWords } from '../../language/index.js';
import { Checkbox, Field, FormDialog } from '../../ui/index.js';
import styles from './webhooks.module.css';
import { WORDS } from './words.js';

interface WebhookDialogProps {
  /** Without one, a new one is added, and `onSecret` is told its secret. */
  webhook?: Webhook;
  onSecret?: (secret: string) => void;
  onClose: () => void;
}

export function WebhookDialog({ webhook, onSecret, onClose }: WebhookDialogProps): ReactNode {
  const words = useWords(WORDS);
  const names = useWords(EVENT_NAMES);
  const [all, setAll] = useState(!webhook?.events);
  const [chosen, setChosen] = useState<string[]>(webhook?.events ?? []);
  const toggle = (type: string): void =>
    setChosen(chosen.includes(type) ? chosen.filter((it) => it !== type) : [...chosen, type]);

  async function save({ url }: Record<string, string>): Promise<void> {
    const body = { url, events: all ? null : chosen };
    if (webhook) await api.patch(`webhooks/${webhook.id}`, body);
    else {
      const { secret } = await api.post<{ secret: string }>('webhooks', body);
      onSecret?.(secret);
    }
    await refresh('webhooks');
  }

  return (
    <FormDialog title={webhook ? words.edit : words.add} submit={words.save} action={save} onClose={onClose}>
      <Field
        label={words.url}
        name="url"
        type="url"
        placeholder="https://"
        defaultValue={webhook?.url}
        maxLength={2000}
        required
      />
      <Checkbox label={words.allEvents} checked={all} onChange={() => setAll(!all)} />
      {!all && (
        <fieldset className={styles.events}>
          <legend>{words.events}</legend>
          {Object.entries(names).map(([type, name], index) => (
            <Checkbox
              key={type}
              label={<span title={type}>{name}</span>}
              checked={chosen.includes(type)}
              required={index === 0 && chosen.length === 0}
              onChange={() => toggle(type)}
            />
          ))}
        </fieldset>
      )}
    </FormDialog>
  );
}
