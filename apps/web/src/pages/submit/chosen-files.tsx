import { Package, X } from 'lucide-react';
import type { ReactNode } from 'react';
import { formatBytes, useWords } from '../../language/index.js';
import { Badge, Button, Panel } from '../../ui/index.js';
import { type Draft, withoutFile } from './draft.js';
import styles from './submit.module.css';
import { WORDS } from './words.js';

export function ChosenFiles({ draft, onChange }: { draft: Draft; onChange: (next: Draft) => void }): ReactNode {
  const words = useWords(WORDS);
  if (draft.files.length === 0) return null;
  return (
    <Panel title={words.files} flush>
      <ul className={styles.list} aria-label={words.files}>
        {draft.files.map((file) => (
          <li key={file.name}>
            <div>
              {file.name} <span className="small muted nowrap">{formatBytes(file.size)}</span>
            </div>
            {file === draft.package ? (
              <Badge tone="info" icon={Package}>
                {words.package}
              </Badge>
            ) : (
              <>
                {!/\.(pdf|png|jpe?g|dwg|dxf)$/i.test(file.name) && (
                  <Button
                    size="small"
                    label={`${words.makePackage}: ${file.name}`}
                    onClick={() => onChange({ ...draft, package: file })}
                  >
                    {words.makePackage}
                  </Button>
                )}
                <Badge>{words.attachment}</Badge>
              </>
            )}
            <Button
              variant="quiet"
              size="small"
              icon={X}
              label={`${words.remove}: ${file.name}`}
              onClick={() => onChange(withoutFile(draft, file))}
            />
          </li>
        ))}
      </ul>
    </Panel>
  );
}
