import { z } from 'zod';
import { scanFolder } from '../../core/code';
import type { CodeSymbol } from '../../core/code/types';
import { Folder } from '../../core/files/folder';
import { readRepoFacts } from '../../core/generate/facts';
import type { Toolbox } from './toolbox';

const NAMED_ERRORS = 20;

const path = z.string().optional().describe('Only this file or folder');

export function addCodeTools(tools: Toolbox): void {
  tools.addPaged(
    'scan',
    { description: "List the code's public API, with its doc coverage.", input: { path }, list: 'symbols' },
    async (input) => {
      const isWanted = tools.under(input.path);
      const scan = await scanFolder(new Folder(tools.root));
      const errors = scan.errors.filter(({ file }) => isWanted(file));
      return {
        about: { coverage: scan.coverage, errorCount: errors.length, errors: errors.slice(0, NAMED_ERRORS) },
        items: scan.symbols.filter(({ file }) => isWanted(file)).map(outlineOf),
      };
    },
  );

  tools.addPaged(
    'search_symbols',
    {
      description: 'Find public symbols by name, signature or doc comment, the best first, with their parameters.',
      input: {
        query: z.string().trim().min(1).describe('A name such as Client.send, or words that must all be found'),
        kind: z.string().optional().describe('Such as function, class, method, type or constant'),
        path,
      },
      list: 'symbols',
    },
    async (input) => {
      const isWanted = tools.under(input.path);
      const query = input.query.toLowerCase();
      const { symbols } = await scanFolder(new Folder(tools.root));
      const items = symbols
        .filter(({ file, kind }) => isWanted(file) && kind === (input.kind ?? kind))
        .map((symbol) => ({ symbol, rank: rankOf(symbol, query) }))
        .filter(({ rank }) => rank >= 0)
        .sort((a, b) => a.rank - b.rank)
        .map(({ symbol }) => detailsOf(symbol));
      return { items };
    },
  );

  tools.add(
    'repo_facts',
    {
      description:
        "What an AGENTS.md would say: stack, layout, entry points, environment variables' names, and the commands to set up, test and lint.",
      input: {},
    },
    () => readRepoFacts(new Folder(tools.root)),
  );
}

function outlineOf({ name, kind, parent, file, line, signature, doc }: CodeSymbol): object {
  return { name, kind, parent, file, line, signature, doc };
}

function detailsOf(symbol: CodeSymbol): object {
  const { module, parameters, returns, throws, deprecated, overloads } = symbol;
  return { ...outlineOf(symbol), module, parameters, returns, throws, deprecated, overloads };
}

/** Lower is better, and -1 is no match. */
function rankOf(symbol: CodeSymbol, query: string): number {
  const name = symbol.name.toLowerCase();
  const full = [symbol.module, symbol.parent, name].filter(Boolean).join('.').toLowerCase();
  const hasWords = (text: string): boolean => query.split(/\s+/).every((word) => text.includes(word));
  return [
    `.${full}`.endsWith(`.${query}`),
    name.startsWith(query),
    hasWords(name),
    hasWords(full),
    hasWords(`${full} ${symbol.signature} ${symbol.doc}`.toLowerCase()),
  ].indexOf(true);
}
