import type { Project, RepoFacts } from './types';

/** Templates are meant to be shared. A real `.env` is never opened. */
const TEMPLATE = /(^|\/)(\.?env(\.\w+)?\.(example|sample|template|dist|defaults)|(example|sample)\.env)$/;
const DECLARED = /^(?:#[ \t]?)?(?:export )?([A-Z][A-Z\d_]*)=/gm;

const READERS = [
  String.raw`(?:process|import\.meta|Bun)\.env(?:\??\.(?=[A-Z])|\[["'\x60])`,
  String.raw`(?:Deno\.env\.get|environ\.(?:get|setdefault)|[gG]etenv|LookupEnv|GetEnvironmentVariable)\(\s*["']`,
  String.raw`(?:env::var(?:_os)?|\b(?:option_)?env!)\(\s*"`,
  String.raw`\benviron(?:ment)?\[["']`,
];
const READ = new RegExp(String.raw`(?:${READERS.join('|')})([A-Za-z_]\w*)`, 'g');
const DESTRUCTURED = /\{([^{}]{1,1000})\}\s*=\s*process\.env\b(?!\.)/g;
const COMMENT_LINE = /^[ \t]*(\/\/|#(?![[a-z])|\/?\*).*/gm;

/** The system sets these, so nobody needs telling. */
const SYSTEM =
  /^(PATH|PATHEXT|HOME|USER|USERPROFILE|PWD|SHELL|TERM|TMP|TMPDIR|TEMP|LANG|(LOCAL)?APPDATA|(XDG|LC|CARGO)_\w+|OUT_DIR)$/;

function namesInCode(source: string): string[] {
  if (!/env/i.test(source)) return [];
  let code = source.replace(COMMENT_LINE, '');
  // A bare `environ` is a WSGI request, unless it is the one from `os`.
  if (!/^\s*from os import\b/m.test(code)) code = code.replace(/(?<!\bos\.|\b_os\.)\benviron\b/g, '');
  const lists = code.includes('process.env') ? [...code.matchAll(DESTRUCTURED)] : [];
  return [
    ...[...code.matchAll(READ)].map(([, name = '']) => name),
    ...lists.flatMap(([, list = '']) => list.match(/(?<=(?:^|,)\s*)[A-Z][A-Z\d_]*\b/g) ?? []),
  ];
}

/** The variables that the source files read or a template declares, by name. No value is kept. */
export function environmentNames(repository: Project, sourceFiles: string[]): RepoFacts['environment'] {
  const files = new Map<string, string>();
  const add = (name: string, file: string): unknown => files.has(name) || SYSTEM.test(name) || files.set(name, file);
  for (const file of sourceFiles) for (const name of namesInCode(repository.read(file))) add(name, file);
  for (const file of repository.files.filter((path) => TEMPLATE.test(path)))
    for (const [, name = ''] of repository.read(file).matchAll(DECLARED)) add(name, file);
  return [...files].map(([name, file]) => ({ name, file })).sort((a, b) => (a.name < b.name ? -1 : 1));
}
