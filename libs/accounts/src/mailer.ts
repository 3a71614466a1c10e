import type { Settings } from '#settings';
import type { User } from './entities.js';

export interface Mail {
  /** The same for every try at one mail, so that a reader who gets it twice sees it once. */
  id: string;
  to: Pick<User, 'name' | 'email'>;
  subject: string;
  /** Plain text: nothing that a user typed can become markup. */
  text: string;
}

const PATIENCE_MS = 30_000;

export async function sendMail(settings: Settings, { id, to, subject, text }: Mail): Promise<void> {
  const { SMTP_URL: url, KEELMARK_MAIL_FROM: address, KEELMARK_ISSUER: name } = settings;
  if (!url) throw new Error('SMTP_URL is not set on this worker.');
  const { createTransport } = await import('nodemailer');
  const transport = createTransport({ url, connectionTimeout: PATIENCE_MS, socketTimeout: PATIENCE_MS });
  try {
    await transport.sendMail({
      messageId: `<${id}@${address.split('@')[1] ?? 'keelmark'}>`,
      from: { name, address },
      to: { name: to.name, address: to.email },
      headers: { 'Auto-Submitted': 'auto-generated' },
      subject,
      text,
    });
  } finally {
    transport.close();
  }
}
