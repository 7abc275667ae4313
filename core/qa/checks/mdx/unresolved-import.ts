import { isMarkdownFile } from '../../../base/paths';
import { tryStatements, type Statement } from '../../../markdown/javascript';
import { exportedNames } from '../../../markdown/page-code';
import type { Fix } from '../../../model/finding';
import { documentIn } from '../../site';
import type { Check, Import, Site } from '../../types';
import { DOCUSAURUS_MODULE } from './theme-import';

const LOCAL = /^\.{0,2}\//;
const EXTENSIONS = ['.mdx', '.md', '.jsx', '.tsx'];
const SNIPPETS = { 'snippets/intro.mdx': 'Welcome.\n', 'snippets/values.mdx': 'export const port = 3000;\n' };

export const unresolvedImport: Check = {
  id: 'mdx-unresolved-import',
  title: 'Import that does not resolve',
  severity: 'error',
  help: {
    text: 'Mintlify imports only the site’s own `.mdx`, `.md`, `.jsx` and `.tsx` files, by a path with its extension, and a named import must be exported there. On other platforms, only imports of the site’s own Markdown files are checked.',
    examples: [
      {
        bad: 'import Intro from "/snippets/intro";\n',
        good: 'import Intro from "/snippets/intro.mdx";\n',
        files: SNIPPETS,
      },
      {
        bad: 'import { host } from "/snippets/values.mdx";\n',
        good: 'import { port } from "/snippets/values.mdx";\n',
        files: SNIPPETS,
      },
    ],
  },
  runInSite({ path, imports }, site, report) {
    const judge = site.platform.importsOnlyOwnFiles ? judgeStrictly : judgeLoosely;
    for (const wanted of imports) {
      const problem = judge(wanted, path, site);
      if (problem) report({ start: wanted.start, end: wanted.end, ...problem });
    }
  },
};

type Verdict = { message: string; fix?: Fix } | undefined;

const notFound = (specifier: string): Verdict => ({
  message: `The import ${specifier} names no file. Correct the path, or add the file.`,
});

/** A bundler has aliases, packages and generated files that Galley cannot see. */
function judgeLoosely({ specifier }: Import, from: string, site: Site): Verdict {
  if (site.platform.syntax && specifier.startsWith('/')) {
    return { message: `A bundler looks for ${specifier} at the root of the disk. Start the path with ./ or ../.` };
  }
  const isOwnPage = /^(\.{1,2}|@site)\//.test(specifier) && isMarkdownFile(specifier);
  return isOwnPage && !site.resolveImport(specifier, from) ? notFound(specifier) : undefined;
}

function judgeStrictly(wanted: Import, from: string, site: Site): Verdict {
  const { specifier, names } = wanted;
  const { label, syntax } = site.platform;
  if (DOCUSAURUS_MODULE.test(specifier)) return undefined;
  if (!LOCAL.test(specifier)) {
    const isGiven = names.length > 0 && names.every(({ local }) => syntax?.globals.has(local));
    const advice = isGiven
      ? 'Remove the import: these names need none'
      : 'Import a file by a path that starts with / or ./';
    return { message: `${label} cannot import the package ${specifier}. ${advice}.` };
  }
  if (!EXTENSIONS.some((extension) => specifier.endsWith(extension))) {
    const found = EXTENSIONS.filter((extension) => site.resolveImport(specifier + extension, from));
    const edits = [{ start: wanted.end - 1, end: wanted.end - 1, text: found[0] ?? '' }];
    return {
      message: `${label} cannot import ${specifier}. Name a ${EXTENSIONS.join(', ')} file, with its extension.`,
      fix: found.length === 1 ? { summary: `Add ${found[0]}`, edits, risk: 'safe' } : undefined,
    };
  }
  const file = site.resolveImport(specifier, from);
  if (!file) return notFound(specifier);
  const named = names.filter(({ imported }) => imported !== 'default' && imported !== '*');
  const exported = named.length > 0 || !isMarkdownFile(file) ? exportsOf(file, site) : undefined;
  const missing = exported && names.find(({ imported }) => imported !== '*' && !exported.has(imported));
  if (!missing) return undefined;
  const what = missing.imported === 'default' ? 'has no default export' : `does not export ${missing.imported}`;
  return { message: `${specifier} ${what}. Import a name that it exports, in braces.` };
}

/** Undefined if they cannot be known. */
function exportsOf(file: string, site: Site): Set<string> | undefined {
  const isMarkdown = isMarkdownFile(file);
  const statements = isMarkdown
    ? documentIn(site, file)?.scripts.flatMap((script) => script.statements)
    : tryStatements(site.textOf(file) ?? '', 0);
  return Array.isArray(statements)
    ? new Set([...statements.flatMap(namesOf), ...(isMarkdown ? ['default'] : [])])
    : undefined;
}

function namesOf(statement: Statement): string[] {
  if (statement.type === 'ExportDefaultDeclaration') return ['default'];
  if (statement.type !== 'ExportNamedDeclaration') return [];
  const listed = statement.specifiers.map(({ exported }) => ('name' in exported ? exported.name : exported.value));
  return [...listed, ...exportedNames(statement)];
}
