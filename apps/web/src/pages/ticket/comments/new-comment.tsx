import { MessageSquarePlus } from 'lucide-react';
import { type ReactNode, useState } from 'react';
import type { CommentView, Ticket } from '../../../api/index.js';
import { useWords } from '../../../language/index.js';
import { Button, Select } from '../../../ui/index.js';
import styles from './comments.module.css';
import { Composer } from './composer.js';
import { useCommentRights } from './rights.js';
import { WORDS } from './words.js';

/** Opens a thread on the ticket, or on the finding with that id. */
export function NewComment({ ticket, finding }: { ticket: Ticket; finding?: string }): ReactNode {
  const words = useWords(WORDS);
  const may = useCommentRights(ticket);
  const [kind, setKind] = useState<CommentView['kind']>();

  if (!kind) {
    return (
      may.open && (
        <div>
          <Button size="small" icon={MessageSquarePlus} onClick={() => setKind('design')}>
            {words.add}
          </Button>
        </div>
      )
    );
  }
  return (
    <div className={styles.draft}>
      <Composer
        ticket={ticket}
        route={['comments']}
        field="text"
        body={{ kind, finding }}
        label={words.text}
        hint={words.effects[kind]}
        submit={words.send}
        onClose={() => setKind(undefined)}
      >
        {may.survey && (
          <Select label={words.kind} value={kind} onChange={(event) => setKind(event.target.value as typeof kind)}>
            <option value="design">{words.kinds.design}</option>
            <option value="survey">{words.kinds.survey}</option>
          </Select>
        )}
      </Composer>
    </div>
  );
}
