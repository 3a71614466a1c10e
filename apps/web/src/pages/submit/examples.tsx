import type { ReactNode } from 'react';
import type { z } from 'zod';
import type { Example } from '../../../../api/src/starters.controller.js';
import { choiceName } from '#report/names';
import { type List, useApi } from '../../api/index.js';
import { formatDate, useLanguage } from '../../language/index.js';
import { Loaded } from '../../ui/index.js';
import styles from './submit.module.css';

type Entry = z.infer<typeof Example>;

/** The example ships, each with a button. */
export function Examples({ action }: { action: (example: Entry) => ReactNode }): ReactNode {
  const lang = useLanguage();
  return (
    <Loaded query={useApi<List<Entry>>('examples')}>
      {({ items }) => (
        <ul className={styles.list}>
          {items.map((example) => (
            <li key={example.name}>
              <div>
                {example.shipName}
                <p className="small muted">
                  {choiceName('ship.type', example.type, lang)} · {formatDate(example.contractDate, lang)} ·{' '}
                  {example.name}
                </p>
              </div>
              {action(example)}
            </li>
          ))}
        </ul>
      )}
    </Loaded>
  );
}
