import { applyDecorators, createParamDecorator, type ExecutionContext, HttpCode, SetMetadata } from '@nestjs/common';
import { ApiBearerAuth, ApiOperation, ApiResponse } from '@nestjs/swagger';
import type { Request } from 'express';
import type { z } from 'zod';
import type { Role, User } from '#accounts';

export const ACCESS = Symbol('access');
export type Access = readonly Role[] | 'public';

export interface SignedRequest extends Request {
  user?: User;
}

export interface EndpointSpec {
  summary: string;
  /** Who may call it. A route without this is closed to everyone. */
  access: Access;
  status?: number;
  /** The schema of a JSON answer, or the media type of any other. */
  returns?: z.ZodType | string;
}

/** Declares a route's access and answer once, for the guard and for OpenAPI. */
export function Endpoint({ summary, access, returns, status = returns ? 200 : 204 }: EndpointSpec): MethodDecorator {
  const answer = typeof returns === 'string' ? { content: { [returns]: {} } } : { standardSchema: returns };
  return applyDecorators(
    SetMetadata(ACCESS, access),
    HttpCode(status),
    ApiOperation({ summary, description: access === 'public' ? 'Public.' : `Roles: ${access.join(', ')}.` }),
    ApiResponse({ status, description: summary, ...answer }),
    ApiResponse({
      status: 'default',
      description: 'Problem details (RFC 9457)',
      content: { 'application/problem+json': { schema: { $ref: '#/components/schemas/Problem' } } },
    }),
    ...(access === 'public' ? [] : [ApiBearerAuth()]),
  );
}

export const Caller = createParamDecorator(
  (_: unknown, context: ExecutionContext) => context.switchToHttp().getRequest<SignedRequest>().user,
);
