import type { Profile, Status, Ticket, TicketFinding } from '../../../api/index.js';

export type Verdict = NonNullable<TicketFinding['decision']>['verdict'];

export interface Rights {
  may: (status: Status, verdict: Verdict) => boolean;
  /** Whether either verdict is open to the user. */
  mayDecide: (status: Status) => boolean;
  isReviewer: boolean;
  decides: boolean;
}

/** Which controls to offer. The service has the last word. */
export function rightsOf({ state, assignee }: Ticket, user: Profile): Rights {
  const holder = state === 'in-review' && assignee?.id === user.id;
  const principal = state === 'in-review' && user.role === 'principal';
  const may = (status: Status, verdict: Verdict): boolean =>
    status === 'fail' ? principal || (holder && verdict === 'refuse') : status === 'review' && holder;
  return {
    may,
    mayDecide: (status) => may(status, 'refuse'),
    isReviewer: user.role === 'surveyor' || user.role === 'principal',
    decides: holder || principal,
  };
}
