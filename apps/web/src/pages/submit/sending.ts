import { useMutation } from '@tanstack/react-query';
import { useEffect, useRef, useState } from 'react';
import { useNavigate } from 'react-router';
import { api, refresh, type Ticket } from '../../api/index.js';
import type { Draft } from './draft.js';

export interface Sending {
  send: () => void;
  cancel: () => void;
  /** From 0 to 1, while an upload is under way. */
  progress: number | undefined;
  cancelled: boolean;
  error: Error | null;
}

function formOf(draft: Draft, base: Ticket | undefined): FormData {
  const form = new FormData();
  if (base) form.set('revision', `${base.revision}`);
  for (const { name } of base?.attachments ?? []) if (draft.removed.includes(name)) form.append('remove', name);
  for (const file of draft.files) form.append(file === draft.package ? 'package' : 'attachments', file);
  return form;
}

/** Uploads a draft as a new ticket, or as the revision after `base`, and then goes to the ticket. */
export function useSending(draft: Draft, base: Ticket | undefined, onSent: () => void): Sending {
  const navigate = useNavigate();
  const upload = useRef<AbortController>(null);
  const [progress, setProgress] = useState(0);
  const key = `${draft.key}-${base?.revision ?? 0}`;
  const { mutate, isPending, error, variables } = useMutation({
    mutationFn(idempotencyKey: string) {
      upload.current = new AbortController();
      setProgress(0);
      return api.upload<Ticket>(base ? `tickets/${base.id}/revisions` : 'tickets', formOf(draft, base), {
        headers: { 'Idempotency-Key': idempotencyKey },
        signal: upload.current.signal,
        onProgress: setProgress,
      });
    },
    onSuccess() {
      void refresh('tickets');
      onSent();
    },
  });

  useEffect(() => {
    if (!isPending) return;
    const warn = (event: Event): void => event.preventDefault();
    window.addEventListener('beforeunload', warn);
    return () => window.removeEventListener('beforeunload', warn);
  }, [isPending]);

  // A failure says nothing of files that have been changed since.
  const failure = variables === key ? error : null;
  const cancelled = failure?.name === 'AbortError';
  return {
    send: () => mutate(key, { onSuccess: ({ number }) => void navigate(`/tickets/${number}`) }),
    cancel: () => upload.current?.abort(),
    progress: isPending ? progress : undefined,
    cancelled,
    error: cancelled ? null : failure,
  };
}
