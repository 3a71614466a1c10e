/** What a signature is for. It is written as the signature's reason, which PDF readers show and which is signed too. */
export interface Purpose {
  number: string;
  /** An approval's verification code. A comment letter has none. */
  code: string | null;
}

const REASON = /\/Reason\s*\((?:Approval ([\w-]+), verification code ([\da-f]{32})|Comment letter ([\w-]+),)/;

export function reasonFor({ number, code }: Purpose): string {
  return code ? `Approval ${number}, verification code ${code}` : `Comment letter ${number}, not an approval`;
}

export function purposeIn(dictionary: string): Purpose | null {
  const [, approval, code = null, letter] = REASON.exec(dictionary) ?? [];
  const number = approval ?? letter;
  return number ? { number, code } : null;
}
