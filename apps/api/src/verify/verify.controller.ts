import { Controller, Get, Param, Query, Res } from '@nestjs/common';
import { ApiTags } from '@nestjs/swagger';
import type { Response } from 'express';
import { z } from 'zod';
import { notFound } from '#accounts';
import { LANGUAGES } from '#design-package';
import { ReportStanding, Standings } from '#review';
import { Endpoint } from '../http/endpoint.js';
import { PAGE_POLICY, verificationPage } from './page.js';

const [PAGE, DATA] = ['verify/:code', 'api/v1/verify/:code'];
/** Nest would take the prefix off both if it were told of the page alone, so each is spelt out in full. */
export const VERIFY_ROUTES = [PAGE, DATA];

/** A standing can change at any time, and the address is the report's secret. */
const PRIVATE = {
  'Cache-Control': 'no-store',
  'X-Robots-Tag': 'noindex, nofollow',
  'Referrer-Policy': 'no-referrer',
  'X-Content-Type-Options': 'nosniff',
};

const PageQuery = z.object({
  lang: z.enum(LANGUAGES).optional().catch(undefined).describe('The browser’s language by default.'),
});

@ApiTags('Reports')
@Controller()
export class VerifyController {
  constructor(private readonly standings: Standings) {}

  @Get(DATA)
  @Endpoint({ summary: 'Whether an approval report stands', access: 'public', returns: ReportStanding })
  async standing(@Param('code') code: string, @Res({ passthrough: true }) response: Response): Promise<ReportStanding> {
    response.set(PRIVATE);
    const standing = await this.standings.of(code);
    if (!standing) throw notFound('report');
    return standing;
  }

  @Get(PAGE)
  @Endpoint({ summary: 'The page behind a report’s QR code', access: 'public', returns: 'text/html' })
  async page(
    @Param('code') code: string,
    @Query({ schema: PageQuery }) { lang }: z.infer<typeof PageQuery>,
    @Res() response: Response,
  ): Promise<void> {
    const standing = await this.standings.of(code);
    const preferred = response.req.acceptsLanguages(...LANGUAGES) === 'ja' ? 'ja' : 'en';
    response
      .status(standing ? 200 : 404)
      .set({ ...PRIVATE, 'Content-Security-Policy': PAGE_POLICY })
      .type('html')
      .end(verificationPage(standing, lang ?? preferred));
  }
}
