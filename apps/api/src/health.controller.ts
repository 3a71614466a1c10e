import { Controller, Get, Res } from '@nestjs/common';
import type { Response } from 'express';
import { DataSource } from 'typeorm';
import { z } from 'zod';
import { Endpoint } from './http/endpoint.js';

const Health = z.object({ status: z.enum(['ok', 'no-database']) });

@Controller()
export class HealthController {
  constructor(private readonly source: DataSource) {}

  @Get('health')
  @Endpoint({
    summary: '200 once ready, and 503 while the database is out of reach',
    access: 'public',
    returns: Health,
  })
  async health(@Res({ passthrough: true }) response: Response): Promise<z.infer<typeof Health>> {
    try {
      await this.source.query('SELECT 1');
      return { status: 'ok' };
    } catch {
      response.status(503);
      return { status: 'no-database' };
    }
  }
}
