import { Injectable } from '@nestjs/common';
import type { Role, User } from '#accounts';

/** Only accounts that the demo made in this process, so no real one can be entered without its password. */
@Injectable()
export class DemoUsers {
  private users: Partial<Record<Role, User>> = {};

  offer(users: Record<Role, User>): void {
    this.users = users;
  }

  idOf(role: Role): string | undefined {
    return this.users[role]?.id;
  }
}
