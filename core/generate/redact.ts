import { splice } from '../model/apply';
import { findSecrets } from '../qa/checks/security/find-secrets';

function replaceSecrets(text: string, mark: string, isHarmless?: (value: string) => boolean): string {
  const edits = findSecrets(text, isHarmless).map(({ start, end }) => ({ start, end, text: mark }));
  return splice(text, edits);
}

/** The text with every secret that `check` would report taken out. */
export const redact = (text: string): string => replaceSecrets(text, '[REDACTED]');

/** For generated Markdown, where brackets are markup. A constant or a default may hold a live key. */
export const redactMarkdown = (text: string): string => replaceSecrets(text, 'REDACTED');

const KEY_BODY = /(-----BEGIN [A-Z ]{0,20}PRIVATE KEY[A-Z ]{0,6}-----)(?:[^-]|-(?!-)){20,20000}(?=-----END )/g;
const isTemplate = (value: string): boolean => value.length < 300 && /[<>{}]|^\$|x{4}|\.{3}/i.test(value);

/** Stricter: docs need their made-up keys, but code loses nothing when all that has the form of one goes. */
export function redactCode(text: string): string {
  return replaceSecrets(text.replace(KEY_BODY, '$1[REDACTED]'), '[REDACTED]', isTemplate);
}
