import type { RequestHandler } from 'express';
import { publicUrl, type Settings } from '#settings';

// No Cross-Origin-Opener-Policy: with it, a browser refuses to show the PDFs, which are sandboxed.
const HEADERS = {
  'Content-Security-Policy': "default-src 'none'; base-uri 'none'; form-action 'none'; frame-ancestors 'none'",
  'Cross-Origin-Resource-Policy': 'same-origin',
  'Permissions-Policy': 'camera=(), geolocation=(), microphone=()',
  'Referrer-Policy': 'no-referrer',
  'X-Content-Type-Options': 'nosniff',
  // The web app may frame a PDF.
  'X-Frame-Options': 'SAMEORIGIN',
};

/** What every answer starts with. A page or a download then sets a content security policy of its own. */
export function securityHeaders(settings: Settings): RequestHandler {
  const isHttps = /^https:/i.test(publicUrl(settings));
  return (request, response, next) => {
    response.set(HEADERS);
    if (isHttps || request.secure) response.set('Strict-Transport-Security', 'max-age=31536000');
    next();
  };
}
