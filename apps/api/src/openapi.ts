import type { INestApplication } from '@nestjs/common';
import { DocumentBuilder, type OpenAPIObject, SwaggerModule } from '@nestjs/swagger';
import type { NextFunction, Request, Response } from 'express';
import { z } from 'zod';
import type { Settings } from '#settings';
import { cookieName } from './accounts/browser.js';
import { ProblemDetails } from './http/problems.js';

const PAGE_POLICY = [
  "default-src 'none'",
  "script-src 'self'",
  // Swagger UI's page has its styles inline, and its icons as data.
  "style-src 'self' 'unsafe-inline'",
  "img-src 'self' data:",
  "connect-src 'self'",
  "form-action 'none'",
  "base-uri 'none'",
  "frame-ancestors 'none'",
].join('; ');

function describe(app: INestApplication, settings: Settings): OpenAPIObject {
  const about = new DocumentBuilder()
    .setTitle('Keelmark')
    .setDescription('Submit ship designs, review their findings, and download approvals.')
    .setVersion('1')
    .addBearerAuth({ type: 'http', scheme: 'bearer', bearerFormat: 'API token' })
    .addCookieAuth(cookieName(settings), {
      type: 'apiKey',
      description: 'The web app’s session. Any method but GET also needs X-CSRF-Token, from GET /session.',
    })
    .build();
  const document = SwaggerModule.createDocument(app, about);
  const Problem = z.toJSONSchema(ProblemDetails, { target: 'openapi-3.0' }) as object;
  return { ...document, components: { ...document.components, schemas: { ...document.components?.schemas, Problem } } };
}

export function serveOpenApi(app: INestApplication, settings: Settings): void {
  app.use('/api/docs', (_: Request, response: Response, next: NextFunction) => {
    response.set('Content-Security-Policy', PAGE_POLICY);
    next();
  });
  SwaggerModule.setup('api/docs', app, () => describe(app, settings), {
    customSiteTitle: 'Keelmark API',
    // Or the page would show a badge from swagger.io.
    swaggerOptions: { validatorUrl: 'none' },
  });
}
