import { rules } from '@secretlint/secretlint-rule-preset-recommend';
import type { Range } from '../../../model/change';
import { isPlaceholder, isSpentToken, looksReal } from './placeholders';

export interface Secret extends Range {
  /** Such as `GitHub token`. */
  kind: string;
}

/** The rules of secretlint that are used: what each finds, and what a text must hold for the rule to be worth running. */
const LIBRARY_RULES: Record<string, [kind: string, sign: string]> = {
  aws: ['AWS secret key', '(?:SECRET|ecret)_?(?:ACCESS|.ccess)'],
  npm: ['npm token', 'npm_|_authToken|x-oauth-basic'],
  slack: ['Slack token', 'xox[a-z]-|xapp-|hooks\\.slack|HOOKS\\.SLACK'],
  openai: ['OpenAI key', 'T3BlbkFJ'],
  anthropic: ['Anthropic key', 'sk-ant-'],
  linear: ['Linear key', 'lin_api_'],
  privatekey: ['private key', '--BEGIN'],
  sendgrid: ['SendGrid key', 'SG\\.\\w'],
  shopify: ['Shopify token', 'shp[a-z]{2}_'],
  github: ['GitHub token', 'gh[a-z]_|github_pat'],
  '1password': ['1Password token', 'ops_ey'],
};
const ANY_SIGN = new RegExp(
  Object.values(LIBRARY_RULES)
    .map(([, sign]) => sign)
    .join('|'),
);

const assigned = (name: string, value: string): RegExp =>
  new RegExp(
    String.raw`(?:${name})["'\x60*]{0,2}[ \t]{0,8}(?:=>|[:=])[* \t]{0,8}["'\x60]?(${value})(?=["'\x60\s,;]|$)`,
    'dgi',
  );
const isUnspent = (token: string): boolean => !isSpentToken(token);
// Publishable and test keys are meant to be shown, and ids and addresses are no secret.
const isPrivate = (value: string): boolean =>
  looksReal(value) && !/^(pk_|phc_|pub|eyJ|0x[\da-f]{40}$|[\da-f]{8}-[\da-f]{4}-)/i.test(value);

/** Forms that secretlint lacks, or in which it does not single out the secret. The first group is the secret. */
const FORMS: [kind: string, pattern: RegExp, isLive?: (value: string) => boolean][] = [
  ['AWS access key', /\b((?:AKIA|ASIA)[A-Z\d]{16})\b/dg],
  ['Stripe key', /\b([sr]k_live_[A-Za-z\d]{20,250})\b/dg],
  ['Google key', /\b(AIza[\w-]{35}|GOCSPX-[\w-]{28})(?![\w-])/dg],
  ['GitLab token', /\b(glpat-[\w-]{20,250})/dg],
  ['Hugging Face token', /\b(hf_[A-Za-z\d]{34})\b/dg],
  ['API key', /(?<![\w-])(sk-(?:[a-z]+\d*-){0,2}[A-Za-z\d][\w-]{31,250})/dg, looksReal],
  ['signed token', /(?<![\w-])(eyJ[\w-]{10,500}\.eyJ[\w-]{10,4000}\.[\w-]{20,1000})/dg, isUnspent],
  ['password', /:\/\/[^\s:/@]{0,100}:([^\s/@]{6,200})@(?!localhost|127\.0\.0\.1)[\w.-]/dg, looksReal],
  ['password', assigned('password|passwd|passphrase', String.raw`[^\s"'\x60,;]{8,200}`), looksReal],
  ['key', assigned('(?:api|secret|access|private)[_ -]?key|secret|token', String.raw`[\w+/=.-]{20,250}`), isPrivate],
  ['bearer token', /\bBearer ([\w+/=-]{24,250})(?![\w.…])/dg, isPrivate],
];

/** Every live-looking secret in a text, code included, in text order. */
export function findSecrets(text: string, isHarmless = isPlaceholder): Secret[] {
  const found = ANY_SIGN.test(text) ? fromLibrary(text) : [];
  for (const [kind, pattern, isLive] of FORMS) {
    for (let match = pattern.exec(text); match; match = pattern.exec(text)) {
      const [start = 0, end = 0] = match.indices?.[1] ?? [];
      if (isLive?.(text.slice(start, end)) !== false) found.push({ start, end, kind });
    }
  }
  let reached = 0;
  return found
    .filter(({ start, end }) => !isHarmless(text.slice(start, end)))
    .sort((a, b) => a.start - b.start)
    .filter(({ start, end }) => start >= reached && (reached = end) > 0);
}

interface LibraryReport {
  range: [number, number];
  message: Record<string, string> | undefined;
}

/** secretlint's own runner is asynchronous, and checks are not. Its rules need only these few things of it. */
function fromLibrary(content: string): Secret[] {
  const found: Secret[] = [];
  for (const rule of rules) {
    const [kind] = LIBRARY_RULES[rule.meta.id.replace('@secretlint/secretlint-rule-', '')] ?? [];
    if (!kind) continue;
    const context = {
      createTranslator: () => (_id: string, values: LibraryReport['message']) => values,
      report({ range: [from, to], message }: LibraryReport): void {
        // The range of an AWS secret starts at its label.
        const start = message?.KEY ? Math.max(from, content.indexOf(message.KEY, from)) : from;
        found.push({ start, end: start + to - from, kind });
      },
    };
    void rule.create(context as never, {}).file?.({ content, filePath: 'page.md' } as never);
  }
  return found;
}
