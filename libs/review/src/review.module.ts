import { Module } from '@nestjs/common';
import { Comments } from './comments/comments.js';
import { Decisions } from './findings/decisions.js';
import { Findings } from './findings/findings.js';
import { Reports } from './reports/reports.js';
import { Actions } from './tickets/actions.js';
import { Submissions } from './tickets/submissions.js';
import { Tickets } from './tickets/tickets.js';

const SERVICES = [Actions, Comments, Decisions, Findings, Reports, Submissions, Tickets];

@Module({ providers: SERVICES, exports: SERVICES })
export class ReviewModule {}
