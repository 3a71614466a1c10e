import { Body, Controller, Get, Inject, Param, Patch, Post, Query } from '@nestjs/common';
import { ApiTags } from '@nestjs/swagger';
import { DataSource, In } from 'typeorm';
import { z } from 'zod';
import {
  changeUser,
  type Invitation,
  invite,
  inviteAgain,
  listUsers,
  NewUser,
  REVIEWERS,
  type User,
  UserChange,
} from '#accounts';
import { LIFE, Ticket } from '#review';
import { Settings } from '#settings';
import { Endpoint } from '../http/endpoint.js';
import { type List, listOf, toList } from '../http/paging.js';
import { Instant } from '../resources/result.js';
import { AlphabeticalQuery, Id, presentProfile, Profile } from './resources.js';

const Account = Profile.extend({
  active: z.boolean(),
  hasPassword: z.boolean().describe('False until the invitation is taken up.'),
  heldTickets: z
    .array(z.string())
    .describe('The numbers of their open tickets, for a principal to reassign if they leave.'),
  createdAt: Instant,
});
type Account = z.infer<typeof Account>;

const Invited = z.object({
  user: Account,
  link: z.string().describe('Shown only now.'),
  expiresAt: Instant,
  mailed: z.boolean(),
});
type Invited = z.infer<typeof Invited>;

@ApiTags('Accounts')
@Controller()
export class UsersController {
  constructor(
    private readonly source: DataSource,
    @Inject(Settings) private readonly settings: Settings,
  ) {}

  @Get('users')
  @Endpoint({ summary: 'Every account, by address', access: ['admin'], returns: listOf(Account) })
  async list(@Query({ schema: AlphabeticalQuery }) { limit, cursor }: AlphabeticalQuery): Promise<List<Account>> {
    const page = await listUsers(this.source.manager, {}, { limit, after: cursor });
    const held = await this.heldBy(page.items);
    return toList(page, (user) => presentAccount(user, held));
  }

  @Post('users')
  @Endpoint({ summary: 'Invite a user by a one-time link', access: ['admin'], status: 201, returns: Invited })
  async invite(@Body({ schema: NewUser }) body: NewUser): Promise<Invited> {
    return this.present(await invite(this.source.manager, this.settings, body));
  }

  @Patch('users/:id')
  @Endpoint({ summary: 'Change, deactivate or reactivate an account', access: ['admin'], returns: Account })
  async change(
    @Param('id', { schema: Id }) id: string,
    @Body({ schema: UserChange }) body: UserChange,
  ): Promise<Account> {
    const user = await changeUser(this.source.manager, id, body);
    return presentAccount(user, await this.heldBy([user]));
  }

  @Post('users/:id/reset-link')
  @Endpoint({ summary: 'Make a new one-time link for a user', access: ['admin'], status: 201, returns: Invited })
  async resetLink(@Param('id', { schema: Id }) id: string): Promise<Invited> {
    return this.present(await inviteAgain(this.source.manager, this.settings, id));
  }

  @Get('surveyors')
  @Endpoint({ summary: 'Those who can be given a ticket', access: REVIEWERS, returns: listOf(Profile) })
  async surveyors(@Query({ schema: AlphabeticalQuery }) { limit, cursor }: AlphabeticalQuery): Promise<List<Profile>> {
    const where = { role: In(REVIEWERS), active: true };
    return toList(await listUsers(this.source.manager, where, { limit, after: cursor }), presentProfile);
  }

  private async present({ user, link, mailed }: Invitation): Promise<Invited> {
    return {
      user: presentAccount(user, await this.heldBy([user])),
      link: link.url,
      expiresAt: link.expiresAt.toISOString(),
      mailed,
    };
  }

  private heldBy(users: User[]): Promise<Ticket[]> {
    // A ticket is open for as long as it can be withdrawn.
    const where = { assigneeId: In(users.map(({ id }) => id)), state: In(LIFE.withdraw.from) };
    return this.source.manager.find(Ticket, { where, order: { serial: 'ASC' } });
  }
}

function presentAccount(user: User, held: Ticket[]): Account {
  return {
    ...presentProfile(user),
    active: user.active,
    hasPassword: Boolean(user.passwordHash),
    heldTickets: held.filter(({ assigneeId }) => assigneeId === user.id).map(({ number }) => number),
    createdAt: user.createdAt.toISOString(),
  };
}
