import { ACCOUNT_ENTITIES } from '#accounts';
import { OwedJob } from '#jobs';
import { TicketEvent } from './event.js';
import { Decision, StoredFinding } from './finding.js';
import { Report } from './report.js';
import { Attachment, Revision } from './revision.js';
import { IdempotencyKey, Ticket } from './ticket.js';

export * from './event.js';
export * from './finding.js';
export * from './report.js';
export * from './revision.js';
export * from './ticket.js';

/** Everything that the service stores. */
export const ENTITIES = [
  ...ACCOUNT_ENTITIES,
  OwedJob,
  Ticket,
  IdempotencyKey,
  Revision,
  Attachment,
  StoredFinding,
  Decision,
  TicketEvent,
  Report,
];
