import { createHmac, timingSafeEqual } from 'node:crypto';
import type { Request, Response } from 'express';
import { Refusal } from '#accounts';
import { sha256Of } from '#database';
import type { Settings } from '#settings';

// A browser has one cookie. Once it is signed in, that holds the session's secret; before, a secret that stands for
// nobody. The CSRF token is derived from it, so signing in is protected too, and nothing is stored for a visitor.

function isSecure({ KEELMARK_URL = '' }: Settings): boolean {
  return /^https:/i.test(KEELMARK_URL);
}

/** The prefix keeps a neighbouring subdomain from planting the cookie. */
export function cookieName(settings: Settings): string {
  return isSecure(settings) ? '__Host-keelmark' : 'keelmark';
}

export function cookieOf(request: Request, settings: Settings): string | undefined {
  return new RegExp(`(?:^|;) *${cookieName(settings)}=(km_[\\w-]{43}) *(?:;|$)`).exec(
    request.headers.cookie ?? '',
  )?.[1];
}

/** Lax, so that a link in a mail opens signed in. */
export function setCookie(response: Response, settings: Settings, secret: string, expires?: Date): void {
  response.cookie(cookieName(settings), secret, {
    httpOnly: true,
    sameSite: 'lax',
    secure: isSecure(settings),
    expires,
  });
}

export function csrfTokenOf(secret: string): string {
  return createHmac('sha256', secret).update('csrf').digest('base64url');
}

export function requireCsrfToken(request: Request, settings: Settings): void {
  const secret = cookieOf(request, settings);
  const digest = (token: string): Buffer => Buffer.from(sha256Of(token));
  if (secret && timingSafeEqual(digest(request.get('X-CSRF-Token') ?? ''), digest(csrfTokenOf(secret)))) return;
  throw new Refusal(
    'forbidden',
    'csrf',
    'Send the csrfToken of GET /session as X-CSRF-Token, with the cookie that it set.',
  );
}
