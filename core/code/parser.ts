import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { setFlagsFromString } from 'node:v8';
import { Language as WasmLanguage, Parser, Query, type Tree } from 'web-tree-sitter';
import { memoized } from '../base/lazy';
import type { Grammar } from './language';

export interface LoadedGrammar {
  parse(text: string): Tree;
  query(source: string): Query;
}

let runtime: Promise<void> | undefined;

const wasm = (specifier: string): Buffer => readFileSync(createRequire(import.meta.url).resolve(specifier));

/** A grammar is loaded when a file first needs it, and kept. */
export const loadGrammar = memoized(async (name: Grammar): Promise<LoadedGrammar> => {
  await (runtime ??= Parser.init({ wasmBinary: wasm('web-tree-sitter/web-tree-sitter.wasm') }));
  // V8 would spend a minute optimising this grammar's huge lexer, and the process cannot exit until it has.
  if (name === 'swift') setFlagsFromString('--no-wasm-dynamic-tiering --no-wasm-tier-up');
  const language = await WasmLanguage.load(wasm(`@repomix/tree-sitter-wasms/out/tree-sitter-${name}.wasm`));
  const parser = new Parser().setLanguage(language);
  return {
    parse(text) {
      const tree = parser.parse(text);
      if (!tree) throw new Error(`The ${name} parser gave no tree.`);
      return tree;
    },
    query: memoized((source) => new Query(language, source)),
  };
});
