import { type ReactNode, useId, useState } from 'react';
import {
  type Account,
  api,
  type Invitation,
  type Organisation,
  refresh,
  renewSession,
  useWholeList,
} from '../../api/index.js';
import { formatDateTime, ROLE_NAMES, useLanguage, useWords } from '../../language/index.js';
import { Field, FormDialog, Notice, SecretDialog, Select } from '../../ui/index.js';
import { WORDS } from './words.js';

interface DialogProps {
  user: Account;
  onClose: () => void;
}

async function refreshAccounts(): Promise<void> {
  await Promise.all([refresh('users'), refresh('organisations')]);
}

export async function changeUser({ id }: Account, change: object): Promise<void> {
  await api.patch(`users/${id}`, change);
  // An admin may have changed their own account, and be an admin no longer.
  if ((await renewSession()).user?.role === 'admin') await refreshAccounts();
}

export function InviteDialog({
  onInvited,
  onClose,
}: {
  onInvited: (invitation: Invitation) => void;
  onClose: () => void;
}): ReactNode {
  const words = useWords(WORDS);
  async function invite(fields: Record<string, string>): Promise<void> {
    const given = Object.entries(fields).filter(([, value]) => value.trim());
    onInvited(await api.post<Invitation>('users', Object.fromEntries(given)));
    void refreshAccounts();
  }
  return (
    <FormDialog title={words.invite} submit={words.send} action={invite} onClose={onClose}>
      <Field label={words.email} name="email" type="email" autoComplete="off" required />
      <UserFields />
    </FormDialog>
  );
}

export function EditDialog({ user, onClose }: DialogProps): ReactNode {
  const words = useWords(WORDS);
  const save = ({ organisation = '', ...fields }: Record<string, string>): Promise<void> =>
    changeUser(user, { ...fields, organisation: organisation.trim() || null });
  return (
    <FormDialog title={user.email} submit={words.save} action={save} onClose={onClose}>
      <UserFields user={user} />
      <StillHeld user={user} />
    </FormDialog>
  );
}

export function DeactivateDialog({ user, onClose }: DialogProps): ReactNode {
  const words = useWords(WORDS);
  return (
    <FormDialog
      title={words.deactivate}
      submit={words.deactivate}
      danger
      action={() => changeUser(user, { active: false })}
      onClose={onClose}
    >
      <p>{words.deactivating(user.email)}</p>
      <StillHeld user={user} />
    </FormDialog>
  );
}

export function LinkDialog({ invitation, onClose }: { invitation: Invitation; onClose: () => void }): ReactNode {
  const lang = useLanguage();
  const words = useWords(WORDS);
  const { user, link, expiresAt, mailed } = invitation;
  return (
    <SecretDialog title={words.linkFor(user.email)} label={words.link} secret={link} onClose={onClose}>
      <p>
        {words.lasts(formatDateTime(expiresAt, lang))} {mailed ? words.mailed : words.notMailed}
      </p>
    </SecretDialog>
  );
}

function StillHeld({ user: { heldTickets } }: { user: Account }): ReactNode {
  const words = useWords(WORDS);
  return heldTickets.length > 0 && <Notice tone="review">{words.stillHeld(heldTickets.join(', '))}</Notice>;
}

function UserFields({ user }: { user?: Account }): ReactNode {
  const words = useWords(WORDS);
  const roles = useWords(ROLE_NAMES);
  const organisations = useWholeList<Organisation>('organisations').data;
  const [role, setRole] = useState<string>(user?.role ?? 'yard');
  const list = useId();
  return (
    <>
      <Field
        label={words.name}
        name="name"
        defaultValue={user?.name}
        autoComplete="off"
        maxLength={200}
        required={Boolean(user)}
      />
      <Select label={words.role} name="role" value={role} onChange={(event) => setRole(event.target.value)}>
        {Object.entries(roles).map(([id, name]) => (
          <option key={id} value={id}>
            {name}
          </option>
        ))}
      </Select>
      <Field
        label={words.organisation}
        hint={words.organisationHint}
        name="organisation"
        list={list}
        defaultValue={user?.organisation?.name}
        autoComplete="off"
        maxLength={200}
        required={role === 'yard'}
      />
      <datalist id={list}>
        {organisations?.map(({ id, name }) => (
          <option key={id} value={name} />
        ))}
      </datalist>
    </>
  );
}
