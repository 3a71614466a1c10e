import { Module } from '@nestjs/common';
import { PreChecks } from './checks/pre-checks.js';
import { Comments } from './comments/comments.js';
import { Decisions } from './findings/decisions.js';
import { Findings } from './findings/findings.js';
import { Results } from './findings/results.js';
import { Previews } from './reports/previews.js';
import { Reports } from './reports/reports.js';
import { Standings } from './reports/standings.js';
import { Revisions } from './revisions/revisions.js';
import { Lanes } from './threads/lanes.js';
import { Actions } from './tickets/actions.js';
import { Submissions } from './tickets/submissions.js';
import { Tickets } from './tickets/tickets.js';

const SERVICES = [
  Actions,
  Comments,
  Decisions,
  Findings,
  PreChecks,
  Previews,
  Reports,
  Results,
  Revisions,
  Standings,
  Submissions,
  Tickets,
];

@Module({ providers: [...SERVICES, Lanes], exports: SERVICES })
export class ReviewModule {}
