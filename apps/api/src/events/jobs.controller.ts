import { Controller, Delete, Get, Param, Post, Query } from '@nestjs/common';
import { ApiTags } from '@nestjs/swagger';
import { z } from 'zod';
import { User } from '#accounts';
import { JOB_KINDS } from '#jobs';
import { FailedJobs, mayDiscard } from '#review';
import { Caller, Endpoint } from '../http/endpoint.js';
import { type List, listOf, oneOrMore, paging, toList } from '../http/paging.js';
import { Instant } from '../resources/result.js';

export const FailedJob = z.object({
  id: z.int(),
  kind: z.enum(JOB_KINDS),
  subject: z.string().describe('The id of what the job is about, as in the log.'),
  ticketId: z.uuid().nullable(),
  ticketNumber: z.string().nullable(),
  failures: z.int(),
  error: z.string().nullable(),
  requestId: z.string().nullable().describe('Of the request that called for the job.'),
  createdAt: Instant,
  failedAt: Instant,
  discardable: z.boolean(),
});
export type FailedJob = z.infer<typeof FailedJob>;

const JobQuery = z.object({ kind: oneOrMore(JOB_KINDS), ...paging(z.int()) });

@ApiTags('Jobs')
@Controller('jobs')
export class JobsController {
  constructor(private readonly jobs: FailedJobs) {}

  @Get('failed')
  @Endpoint({ summary: 'The jobs that were given up on, latest first', access: ['admin'], returns: listOf(FailedJob) })
  async list(@Query({ schema: JobQuery }) { kind, limit, cursor }: z.infer<typeof JobQuery>): Promise<List<FailedJob>> {
    return toList(await this.jobs.list(kind, { limit, after: cursor }), (job) => ({
      ...job,
      createdAt: job.createdAt.toISOString(),
      failedAt: job.failedAt.toISOString(),
      discardable: mayDiscard(job.kind),
    }));
  }

  @Post(':job/retry')
  @Endpoint({ summary: 'Run a failed job again', access: ['admin'] })
  retry(@Caller() user: User, @Param('job') id: string): Promise<void> {
    return this.jobs.retry(user, id);
  }

  @Delete(':job')
  @Endpoint({ summary: 'Discard a failed job, unless it is a report', access: ['admin'] })
  discard(@Param('job') id: string): Promise<void> {
    return this.jobs.discard(id);
  }
}
