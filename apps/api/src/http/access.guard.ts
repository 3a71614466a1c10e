import { type CanActivate, type ExecutionContext, Injectable } from '@nestjs/common';
import { Reflector } from '@nestjs/core';
import { DataSource } from 'typeorm';
import { holderOf, Refusal } from '#accounts';
import { findTicket } from '#review';
import { ACCESS, type Access, type SignedRequest } from './endpoint.js';

@Injectable()
export class AccessGuard implements CanActivate {
  constructor(
    private readonly reflector: Reflector,
    private readonly source: DataSource,
  ) {}

  async canActivate(context: ExecutionContext): Promise<boolean> {
    const access = this.reflector.get<Access | undefined>(ACCESS, context.getHandler()) ?? [];
    if (access === 'public') return true;

    const request = context.switchToHttp().getRequest<SignedRequest>();
    const token = /^Bearer +(\S+)$/i.exec(request.headers.authorization ?? '')?.[1];
    const user = token === undefined ? undefined : await holderOf(this.source.manager, 'token', token);
    if (!user)
      throw new Refusal(
        'unauthenticated',
        'unauthenticated',
        'Sign in, or send a valid token as "Authorization: Bearer".',
      );
    request.user = user;
    if (access.includes(user.role)) return true;

    // Another yard's ticket does not exist, whatever is asked of it.
    const { ticket } = request.params;
    if (typeof ticket === 'string') await findTicket(this.source.manager, user, ticket);
    throw new Refusal(
      'forbidden',
      'wrong-role',
      `This needs the role ${access.join(' or ')}, and yours is ${user.role}.`,
    );
  }
}
