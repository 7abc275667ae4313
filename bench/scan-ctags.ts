// npx tsx bench/scan-ctags.ts LANGUAGE DIR
// Compares the public symbols that a scan finds with those of Universal Ctags, by file, line and name.
import { execFileSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { scanFolder } from '../core/code';
import { Folder } from '../core/files/folder';

interface Tag {
  name: string;
  path: string;
  line: number;
  kind: string;
  scope?: string;
  scopeKind?: string;
  access?: string;
  file?: boolean;
}

const [language = '', directory = '.'] = process.argv.slice(2);
const root = resolve(directory);
const linesOf = (path: string) => readFileSync(join(root, path), 'utf8').split('\n');
const isCapital = (name: string) => /^\p{Lu}/u.test(name);
const innermost = (scope = '') => scope.split(/\.|::/).at(-1) ?? '';

function isPublicByModifier(tag: Tag, tags: Tag[]): boolean {
  if (/^(package|namespace)$/.test(tag.kind)) return false;
  const isInType = tag.scope !== undefined && tag.scopeKind !== 'namespace';
  const owners = tags.filter(
    ({ name, path, line }) => name === innermost(tag.scope) && path === tag.path && line < tag.line,
  );
  if (isInType && !(owners[0] && isPublicByModifier(owners[0], tags))) return false;
  const line = linesOf(tag.path)[tag.line - 1] ?? '';
  if (/\bprivate\b/.test(line.split('{')[0] ?? '')) return false;
  return (
    /^enum(Constant|erator)$/.test(tag.kind) || tag.scopeKind === 'interface' || /\b(public|protected)\b/.test(line)
  );
}

/** Ctags lists every name. These rules pick the public ones, from its fields and the line that it points to. */
const IS_PUBLIC: Record<string, (tag: Tag, tags: Tag[]) => boolean> = {
  go: ({ name, kind, scope, scopeKind }) =>
    kind !== 'package' && isCapital(name) && (!scope || scopeKind === 'package' || isCapital(innermost(scope))),
  java: isPublicByModifier,
  csharp: isPublicByModifier,
  rust: ({ kind, scopeKind, path, line }) =>
    kind === 'macro' || /^(enum|interface)$/.test(scopeKind ?? '') || /^\s*pub /.test(linesOf(path)[line - 1] ?? ''),
  c: ({ name, file, kind }) => !file && !name.startsWith('_') && kind !== 'header',
  swift: () => true,
};

/** Ctags has no parser for Swift, so it is given one pattern a keyword, for lines that say `public` or `open`. */
const SWIFT = ['func', 'var', 'let', 'class', 'struct', 'enum', 'protocol', 'actor', 'typealias']
  .map((keyword) => `${keyword} +\`?([^ (<:{\`]+)`)
  .concat('(init|subscript)[?(<]')
  .map((rest) => `--regex-PublicSwift=/^[^\\/"]*(public|open) ([a-z()]+ )*${rest}/\\3/d,declaration/`);

const isPublic = IS_PUBLIC[language];
if (!isPublic) throw new Error(`Name one of: ${Object.keys(IS_PUBLIC).join(', ')}`);
const scan = await scanFolder(new Folder(root), { cache: false });
const files = scan.modules.filter((module) => module.language === language).map(({ file }) => file);
const options = ['--langdef=PublicSwift', '--map-PublicSwift=.swift', ...SWIFT, '--map-C=+.h', '--map-C++=-.h'];
const output = execFileSync(
  'ctags',
  [...options, '--kinds-C=+px', '--fields=+nKa', '--sort=no', '--output-format=json', '-f', '-', '-L', '-'],
  { cwd: root, input: files.join('\n'), encoding: 'utf8', maxBuffer: Infinity },
);
const tags = output.split('\n').flatMap((line) => (line ? [JSON.parse(line) as Tag] : []));
const theirs = new Map(
  tags.filter((tag) => isPublic(tag, tags)).map((tag) => [`${tag.path}:${tag.line} ${tag.name}`, tag.kind]),
);
const symbols = scan.symbols.filter((symbol) => symbol.language === language);
const ours = new Map(symbols.map(({ file, line, name, kind }) => [`${file}:${line} ${name}`, kind]));
const errors = scan.errors.filter(({ file }) => files.includes(file));

for (const { file, line } of errors) console.log(`error ${file}:${line}`);
for (const [key, kind] of ours) if (!theirs.has(key)) console.log(`galley ${kind} ${key}`);
for (const [key, kind] of theirs) if (!ours.has(key)) console.log(`ctags ${kind} ${key}`);
const both = [...ours.keys()].filter((key) => theirs.has(key)).length;
console.log(
  `${files.length} files: ${both} in both, ${ours.size - both} only Galley, ${theirs.size - both} only Ctags`,
);
