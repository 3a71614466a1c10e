import { Controller, Get, Param, Query, Res } from '@nestjs/common';
import type { Response } from 'express';
import { ROLES, User } from '#accounts';
import { Reports } from '#review';
import { Downloads } from '../http/downloads.js';
import { Caller, Endpoint } from '../http/endpoint.js';
import { VersionQuery } from '../http/paging.js';

const PDF = 'application/pdf';

@Controller('tickets/:ticket')
export class ReportsController {
  constructor(
    private readonly reports: Reports,
    private readonly downloads: Downloads,
  ) {}

  @Get('report.pdf')
  @Endpoint({ summary: 'The approval report, or 409 while there is none', access: ROLES, returns: PDF })
  async report(
    @Caller() user: User,
    @Param('ticket') id: string,
    @Query({ schema: VersionQuery }) { lang, revision }: VersionQuery,
    @Res() response: Response,
  ): Promise<void> {
    await this.downloads.send(response, await this.reports.approval(user, id, lang, revision), PDF);
  }
}
