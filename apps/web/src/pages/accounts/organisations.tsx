import { Building2, Plus } from 'lucide-react';
import { type ReactNode, useState } from 'react';
import { type Account, api, type Organisation, refresh, useWholeList } from '../../api/index.js';
import { useWords } from '../../language/index.js';
import { ActionsCell, ActionsHeading, Button, Empty, Field, FormDialog, Loaded, Panel, Table } from '../../ui/index.js';
import { WORDS } from './words.js';

export function Organisations(): ReactNode {
  const words = useWords(WORDS);
  const organisations = useWholeList<Organisation>('organisations');
  const users = useWholeList<Account>('users').data;
  const [editing, setEditing] = useState<Partial<Organisation>>();

  async function save(fields: Record<string, string>): Promise<void> {
    await (editing?.id ? api.patch(`organisations/${editing.id}`, fields) : api.post('organisations', fields));
    await Promise.all([refresh('organisations'), refresh('users')]);
  }

  return (
    <>
      <div className="row">
        <Button icon={Plus} onClick={() => setEditing({})}>
          {words.addOrganisation}
        </Button>
      </div>
      <Panel flush>
        <Loaded query={organisations} empty={<Empty icon={Building2} title={words.noOrganisations} />}>
          {(items) => (
            <Table label={words.organisations}>
              <thead>
                <tr>
                  <th>{words.organisation}</th>
                  <th className="figure">{words.users}</th>
                  <ActionsHeading />
                </tr>
              </thead>
              <tbody>
                {items.map(({ id, name }) => (
                  <tr key={id}>
                    <th scope="row" className="anywhere">
                      <strong>{name}</strong>
                    </th>
                    <td className="figure">{users?.filter(({ organisation }) => organisation?.id === id).length}</td>
                    <ActionsCell>
                      <Button size="small" onClick={() => setEditing({ id, name })}>
                        {words.rename}
                      </Button>
                    </ActionsCell>
                  </tr>
                ))}
              </tbody>
            </Table>
          )}
        </Loaded>
      </Panel>
      {editing && (
        <FormDialog
          title={editing.id ? words.rename : words.addOrganisation}
          submit={words.save}
          action={save}
          onClose={() => setEditing(undefined)}
        >
          <Field label={words.name} name="name" defaultValue={editing.name} maxLength={200} required />
        </FormDialog>
      )}
    </>
  );
}
