import { useMutation } from '@tanstack/react-query';
import type { ReactNode } from 'react';
import { Button } from './button.js';
import { Dialog, DialogActions } from './dialog.js';
import { Form } from './field.js';
import { ErrorNotice } from './notice.js';

interface FormDialogProps {
  title: string;
  /** The button's text. */
  submit: string;
  danger?: boolean;
  /** If it fails, the dialog says why and keeps what was typed. Otherwise the dialog closes. */
  action: (fields: Record<string, string>) => Promise<unknown>;
  onClose: () => void;
  children: ReactNode;
}

/** Asks for a few fields, or only for a confirmation. */
export function FormDialog({ title, submit, danger, action, onClose, children }: FormDialogProps): ReactNode {
  const { mutate, error, isPending } = useMutation({ mutationFn: action });
  return (
    <Dialog title={title} onClose={onClose}>
      <Form onSubmit={(fields) => mutate(fields, { onSuccess: () => onClose() })}>
        {children}
        <ErrorNotice error={error} />
        <DialogActions onCancel={onClose}>
          <Button type="submit" variant={danger ? 'danger' : 'primary'} busy={isPending}>
            {submit}
          </Button>
        </DialogActions>
      </Form>
    </Dialog>
  );
}
