import { tryStatements } from '../../../markdown/javascript';
import { attempt } from '../../../model/errors';

export interface Inference {
  language: string;
  isSure: boolean;
}

const SAMPLE_LENGTH = 4000;
const COMMAND =
  /^(\$ )?(sudo )?((npm|npx|pnpm|yarn|bun|pip3?|brew|apt(-get)?|git|docker(-compose)?|kubectl|helm|curl|wget|cargo|gem|mkdir|chmod|cd|mvn|composer|dotnet|gradle) [\w"'$.~/@-]|go (get|install|run|build|mod) |export [A-Z_]+=)/;

/** In order: the first that matches wins. */
const SIGNS: [language: string, sign: RegExp, isSure: boolean][] = [
  ['bash', /^#!.*\b(ba|z)?sh\b/, true],
  ['python', /^#!.*\bpython/, true],
  ['javascript', /^#!.*\bnode\b/, true],
  ['php', /^<\?php/, true],
  ['xml', /^<\?xml/, true],
  ['html', /^<!doctype html|^<html[ >]/i, true],
  ['diff', /^(diff --git |--- \S.*\n\+\+\+ \S)/, true],
  ['dockerfile', /^FROM \S+( AS \w+)?\n+(RUN|COPY|WORKDIR|ENV|ARG) /, true],
  ['http', /^((GET|POST|PUT|PATCH|DELETE) \S+ )?HTTP\/\d/, true],
  ['go', /^(package \w+$|func (\(.+\) )?\w+\(.*\{$)/m, true],
  ['python', /^(def \w+\(.*\).*:|from [\w.]+ import [\w*(].*)$/m, true],
  [
    'sql',
    /^(SELECT\s[^;]+?\sFROM|INSERT INTO|CREATE (TABLE|INDEX|DATABASE)|ALTER TABLE|DELETE FROM|UPDATE \S+ SET)\s/,
    true,
  ],
  ['python', /^(import [\w.]+( as \w+)?|print\(.*\)|class \w+(\(.*\))?:)$/m, false],
  ['rust', /^\s*((pub )?fn \w+[(<]|use \w+::|let mut )/m, false],
  ['java', /^\s*(public (static |final )*(class|void|interface) |import java)/m, false],
  ['cpp', /^#include [<"]/m, false],
  ['typescript', /^(export )?(interface \w+.*\{|type \w+(<.*>)? = )/m, false],
  ['html', /^<[a-z][^]*<\/[a-z]+>$/, false],
  ['css', /^[.#:@a-z][^{}()=\n]*\{\s*[a-z-]+: [^;{}]+;/, false],
  ['toml', /^\[[\w.-]+\]\n[\w-]+ ?= ?\S/m, false],
];

/** The language of a code block, or `text` where nothing gives it away. */
export function inferLanguage(whole: string): Inference {
  if (isJson(whole)) return { language: 'json', isSure: true };
  const code = whole.slice(0, SAMPLE_LENGTH).replaceAll('\r', '').trim();
  const sign = SIGNS.find(([, pattern]) => pattern.test(code));
  if (sign?.[2]) return { language: sign[0], isSure: true };

  const lines = code
    .replaceAll('\\\n', ' ')
    .split('\n')
    .filter((line) => !/^\s*(#|$)/.test(line));
  const [first = ''] = lines;
  if (COMMAND.test(first) || first.startsWith('$ ')) {
    return { language: 'bash', isSure: lines.every((line) => COMMAND.test(line)) };
  }
  if (/\b(const|let|function|import|export|await)\s|=>|\bconsole\.|\brequire\(/.test(code)) {
    const parses = Array.isArray(tryStatements(whole, 0));
    const isSure = /\b(const \w+ =|from ['"]|console\.log\(|require\()/.test(code);
    if (parses) return { language: /<\/\w*>|\/>/.test(code) ? 'jsx' : 'javascript', isSure };
  }
  const isYaml =
    lines.length > 1 && lines.every((line) => /^\s*(- |[\w.-]+:( |$))/.test(line)) && !first.startsWith('-');
  return { language: sign?.[0] ?? (isYaml ? 'yaml' : 'text'), isSure: false };
}

const isJson = (code: string): boolean => /^\s*[[{]/.test(code) && attempt(() => JSON.parse(code)) !== undefined;
