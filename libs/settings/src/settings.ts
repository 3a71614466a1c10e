import { availableParallelism, homedir } from 'node:os';
import { delimiter, join, resolve } from 'node:path';
import { z } from 'zod';

export const UNCONFIGURED_ISSUER = 'Unconfigured issuer';

function whole(min: number, max: number): z.ZodCoercedNumber {
  const error = `must be a whole number from ${min} to ${max}`;
  return z.coerce.number({ error }).int({ error }).min(min, { error }).max(max, { error });
}

function address(schemes: RegExp, example: string): z.ZodURL {
  return z.url({ protocol: schemes, error: `must be an address such as ${example}` });
}

function perUserDataFolder(): string {
  if (process.platform === 'win32') return join(process.env.LOCALAPPDATA ?? homedir(), 'keelmark');
  if (process.platform === 'darwin') return join(homedir(), 'Library', 'Application Support', 'keelmark');
  return join(process.env.XDG_DATA_HOME ?? join(homedir(), '.local', 'share'), 'keelmark');
}

/** Every setting, under the name of its environment variable. */
export const SETTINGS = z.object({
  DATABASE_URL: z
    .string()
    .regex(/^postgres(ql)?:\/\//, 'must be an address such as postgres://user:password@host/keelmark')
    .optional(),
  REDIS_URL: address(/^rediss?$/, 'redis://host:6379').optional(),
  KEELMARK_DATA: z
    .string()
    .default(perUserDataFolder)
    .transform((folder) => resolve(folder)),
  HOST: z.string().default('127.0.0.1'),
  PORT: whole(0, 65535).default(3000),
  KEELMARK_URL: address(/^https?$/, 'https://review.example.org')
    .transform((url) => url.replace(/\/+$/, ''))
    .optional(),
  KEELMARK_ISSUER: z.string().default(UNCONFIGURED_ISSUER),
  KEELMARK_LOGO: z.string().optional(),
  KEELMARK_SIGNING_KEY: z.string().optional(),
  KEELMARK_SIGNING_PASSWORD: z.string().optional(),
  SMTP_URL: address(/^smtps?$/, 'smtp://user:password@host:587').optional(),
  KEELMARK_MAIL_FROM: z
    .string()
    .regex(/^[^\s@<>]+@[^\s@<>]+$/, 'must be a mail address')
    .default('keelmark@localhost'),
  KEELMARK_ALLOW_PRIVATE_WEBHOOKS: z.stringbool({ error: 'must be true or false' }).default(false),
  KEELMARK_RULE_PACKS: z
    .string()
    .transform((list) =>
      list
        .split(new RegExp(`[,${delimiter}]`))
        .map((name) => name.trim())
        .filter(Boolean),
    )
    .default([]),
  KEELMARK_LOG_LEVEL: z.enum(['debug', 'info', 'warn', 'error', 'silent']).default('info'),
  KEELMARK_SESSION_HOURS: whole(1, 8760).default(12),
  KEELMARK_PROXIES: whole(0, 10).default(0),
  KEELMARK_REVIEW_DAYS: whole(1, 365).default(14),
  KEELMARK_MAX_PACKAGE_MB: whole(1, 500).default(250),
  KEELMARK_MAX_ATTACHMENT_MB: whole(1, 10_000).default(250),
  KEELMARK_MAX_UPLOAD_MB: whole(1, 100_000).default(4096),
  KEELMARK_CONCURRENCY: whole(1, 64).default(Math.min(4, Math.max(2, availableParallelism()))),
  KEELMARK_JOB_SECONDS: whole(1, 86_400).default(300),
  KEELMARK_JOB_MEMORY_MB: whole(32, 65_536).default(1024),
  KEELMARK_JOB_LOCK_SECONDS: whole(1, 600).default(15),
});

export type Settings = z.infer<typeof SETTINGS>;
/** The token under which Nest injects them. */
export const Settings = Symbol('Settings');

export class SettingsError extends Error {}

/** An empty variable counts as unset. A message never repeats a value, which may be a secret. */
export function readSettings(environment: Readonly<Record<string, string | undefined>>): Settings {
  const parsed = SETTINGS.safeParse(Object.fromEntries(Object.entries(environment).filter(([, value]) => value)));
  if (parsed.success) return parsed.data;
  throw new SettingsError(parsed.error.issues.map(({ path, message }) => `${path.join('.')}: ${message}`).join('\n'));
}

/** Where users reach the service. */
export function publicUrl({ KEELMARK_URL, HOST, PORT }: Settings): string {
  const host = HOST === '0.0.0.0' || HOST === '::' ? '127.0.0.1' : HOST;
  return KEELMARK_URL ?? `http://${host.includes(':') ? `[${host}]` : host}:${PORT}`;
}
