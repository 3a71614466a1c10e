import type { User } from './entities.js';
import type { Link } from './links.js';
import type { Mail } from './mailer.js';

/** In both languages, as nothing is known yet of the reader's. */
export function linkMail(user: User, issuer: string, { url, expiresAt }: Link): Pick<Mail, 'subject' | 'text'> {
  const until = `${expiresAt.toISOString().slice(0, 16).replace('T', ' ')} UTC`;
  const { subject, en, ja } = user.passwordHash
    ? {
        subject: 'Reset your Keelmark password / パスワードの再設定',
        en: `A new password was requested for your Keelmark account at ${issuer}. If you do not want one, ignore this mail: your password stays as it is.`,
        ja: `${issuer} の Keelmark アカウントについて、パスワード再設定の依頼がありました。お心当たりがなければ、このメールは破棄してください。パスワードは変更されません。`,
      }
    : {
        subject: 'Your invitation to Keelmark / Keelmark へのご招待',
        en: `${issuer} has made you an account on Keelmark, its service for the review of ship designs.`,
        ja: `${issuer} が、船舶の設計審査サービス Keelmark にあなたのアカウントを作成しました。`,
      };
  const paragraphs = [
    `${user.name},`,
    en,
    `Choose a password for ${user.email} at this link. It works once, until ${until}.\n${url}`,
    `${user.name} 様`,
    ja,
    `次のリンクから ${user.email} のパスワードを設定してください。リンクは ${until} まで、1 回に限り有効です。\n${url}`,
  ];
  return { subject, text: `${paragraphs.join('\n\n')}\n` };
}
