import { splice } from '../model/apply';
import { findSecrets } from '../qa/checks/security/find-secrets';

interface Redaction {
  /** What stands in a secret's place. Markdown may need one without brackets. */
  mark?: string;
  isHarmless?: (value: string) => boolean;
}

/** The text with every secret that `check` would report taken out. */
export function redact(text: string, { mark = '[REDACTED]', isHarmless }: Redaction = {}): string {
  return splice(
    text,
    findSecrets(text, isHarmless).map(({ start, end }) => ({ start, end, text: mark })),
  );
}

const KEY_BODY = /(-----BEGIN [A-Z ]{0,20}PRIVATE KEY[A-Z ]{0,6}-----)(?:[^-]|-(?!-)){20,20000}(?=-----END )/g;
const isTemplate = (value: string): boolean => value.length < 300 && /[<>{}]|^\$|x{4}|\.{3}/i.test(value);

/** Stricter: docs need their made-up keys, but code loses nothing when all that has the form of one goes. */
export function redactCode(text: string): string {
  return redact(text.replace(KEY_BODY, '$1[REDACTED]'), { isHarmless: isTemplate });
}
