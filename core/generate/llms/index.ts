import { posix } from 'node:path';
import { languageOf } from '../../code';
import { isTest, isVendored, listFiles } from '../../code/files';
import { UserError } from '../../model/errors';
import type { LlmsOptions } from '../../model/generators';
import type { Generator } from '../types';

const SITE_CONFIG = /(^|\/)(docusaurus\.config\.\w+|docs\.json|mint\.json)$/;
const PAGE = /\.(mdx?|markdown|html)$/i;
const SITE_FOLDER = /(^|\/)(docs|static|snippets|attachments|\.gitbook)\//;
/** A docs repository may have a few scripts, and still be one. */
const PAGES_PER_SOURCE_FILE = 5;

function isDocsSite(files: string[]): boolean {
  const sites = files.filter((path) => SITE_CONFIG.test(path)).map((path) => posix.dirname(path));
  const servesSite = (path: string): boolean =>
    SITE_FOLDER.test(path) ||
    (/\.[cm]?[jt]sx?$/.test(path) && sites.some((site) => site === '.' || path.startsWith(`${site}/`)));
  const sources = files.filter((path) => languageOf(path) && !isTest(path) && !isVendored(path) && !servesSite(path));
  return files.filter((path) => PAGE.test(path)).length > sources.length * PAGES_PER_SOURCE_FILE;
}

const asksForPack = ({ maxTokens, strategy = 'auto', core }: LlmsOptions): boolean =>
  maxTokens !== undefined || strategy !== 'auto' || Boolean(core?.length);

/** Each kind loads its own code: a pack needs the tokenizer, and a site the platforms' readers. */
export const generateLlms: Generator<'llms'> = async (input) => {
  const { options } = input;
  const files = listFiles(input.folder);
  const isDocs = options.kind
    ? options.kind === 'docs'
    : !asksForPack(options) && (options.baseUrl ?? isDocsSite(files));
  if (!isDocs) return (await import('./pack')).packCode(input, files);
  if (asksForPack(options))
    throw new UserError('--max-tokens, --strategy and --core are for code. Leave them out, or use --kind code.');
  return (await import('./site')).listSite(input);
};
