import { useSyncExternalStore } from 'react';
import { session } from './client.js';
import type { Profile, SessionState } from './types.js';

export function useSession(): SessionState {
  const state = useSyncExternalStore(session.subscribe, session.get);
  if (!state) throw new Error('The session is read before any page is shown.');
  return state;
}

/** For the pages that need signing in. */
export function useUser(): Profile {
  const { user } = useSession();
  if (!user) throw new Error('This page is only for those who are signed in.');
  return user;
}
