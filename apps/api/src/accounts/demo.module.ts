import { Body, Controller, Global, Inject, Module, Post, Res } from '@nestjs/common';
import { ApiTags } from '@nestjs/swagger';
import type { Response } from 'express';
import { DataSource } from 'typeorm';
import { z } from 'zod';
import { findUser, notFound, openSession, ROLES } from '#accounts';
import { Settings } from '#settings';
import { Endpoint } from '../http/endpoint.js';
import { BrowserSessions } from './browser-sessions.js';
import { DemoUsers } from './demo-users.js';
import { SessionState } from './resources.js';

const DemoSignIn = z.object({ role: z.enum(ROLES) });

@ApiTags('Sessions')
@Controller()
class DemoController {
  constructor(
    private readonly source: DataSource,
    private readonly browser: BrowserSessions,
    private readonly users: DemoUsers,
    @Inject(Settings) private readonly settings: Settings,
  ) {}

  @Post('session/demo')
  @Endpoint({
    summary: 'Sign in as one of the demo’s users',
    access: 'public',
    setsCookie: true,
    returns: SessionState,
  })
  async signIn(
    @Body({ schema: DemoSignIn }) { role }: z.infer<typeof DemoSignIn>,
    @Res({ passthrough: true }) response: Response,
  ): Promise<SessionState> {
    const { manager } = this.source;
    const id = this.users.idOf(role);
    const user = id === undefined ? null : await findUser(manager, { id });
    if (!user?.active) throw notFound('demo user');
    return this.browser.replace(response, await openSession(manager, this.settings, user));
  }
}

/** Only `serve --demo` loads this, so elsewhere its route does not exist. */
@Global()
@Module({ controllers: [DemoController], providers: [DemoUsers, BrowserSessions], exports: [DemoUsers] })
export class DemoModule {}
