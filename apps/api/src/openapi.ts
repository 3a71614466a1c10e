import type { INestApplication } from '@nestjs/common';
import { DocumentBuilder, type OpenAPIObject, SwaggerModule } from '@nestjs/swagger';
import { z } from 'zod';
import type { Settings } from '#settings';
import { cookieName } from './accounts/browser.js';
import { ProblemDetails } from './http/problems.js';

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
  SwaggerModule.setup('api/docs', app, () => describe(app, settings), { customSiteTitle: 'Keelmark API' });
}
