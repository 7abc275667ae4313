import { qualifiedName, scanText } from '../../code';
import { readerOf } from '../../code/languages';
import { loadGrammar } from '../../code/parser';
import type { CodeSymbol, FileScan } from '../../code/types';
import { byPosition, splice } from '../../model/apply';
import type { Edit } from '../../model/change';
import { findingOn, type Finding } from '../../model/finding';
import { lineEnding } from '../../model/lines';
import { addComment } from './add';
import { extendComment } from './extend';
import { nameOf } from './wording';

export interface Commented {
  text: string;
  count: number;
  findings: Finding[];
}

const declared = (scan: FileScan | undefined): CodeSymbol[] => (scan ? [...scan.symbols, ...scan.hidden] : []);
const namesOf = (symbol: CodeSymbol | undefined): string[] => symbol?.parameters.map(nameOf).filter(Boolean) ?? [];
const keyOf = (symbol: CodeSymbol): string => `${qualifiedName(symbol)} ${symbol.signatureHash}`;
const shapeOf = (scan: FileScan | undefined): string =>
  JSON.stringify([scan?.errors.length, declared(scan).map((symbol) => [keyOf(symbol), symbol.bodyHash])]);

/** An override shows the comment of what it overrides, which one of its own would hide. */
const inherits = ({ signature, decorators = [], doc }: CodeSymbol): boolean =>
  /\boverride\b/i.test([signature.split('(', 1)[0], ...decorators].join(' ')) || /inheritdoc/i.test(doc);

/** Comments the public functions of one file that `earlier`, its text before, lacks or declares in another way. */
export async function commentFile(
  path: string,
  text: string,
  earlier: string | undefined,
  functions: CodeSymbol[],
): Promise<Commented> {
  const reader = readerOf(path);
  const scan = await scanText(path, text);
  const old = declared(earlier === undefined ? undefined : await scanText(path, earlier));
  const oldKeys = new Set(old.map(keyOf));
  const oldByName = new Map(old.map((symbol) => [qualifiedName(symbol), symbol]));
  const publicLines = new Set(functions.map(({ line, kind }) => `${line} ${kind}`));
  const wanted = declared(scan).filter(
    (symbol) => publicLines.has(`${symbol.line} ${symbol.kind}`) && !oldKeys.has(keyOf(symbol)) && !inherits(symbol),
  );
  const findings: Finding[] = [];
  if (!reader || wanted.length === 0) return { text, count: 0, findings };
  const warn = (symbol: CodeSymbol, rule: string, message: string): void =>
    void findings.push({ ...findingOn(path, rule, 'warning', message), line: symbol.line });
  const skip = (symbol: CodeSymbol): void =>
    warn(symbol, 'comment-skipped', `\`${symbol.name}\` cannot be commented without changing code. Write it by hand.`);

  const edits = new Map<number, Edit & { symbol: CodeSymbol }>();
  const tree = (await loadGrammar(reader.grammar)).parse(reader.language.prepare?.(text) ?? text);
  try {
    for (const symbol of wanted) {
      const { docRange, doc, name } = symbol;
      const before = oldByName.get(qualifiedName(symbol));
      const [was, now, words] = [namesOf(before), namesOf(symbol), new Set(doc.match(/[\p{L}\p{N}_$]+/gu))];
      for (const gone of was.filter((each) => !now.includes(each) && words.has(each)))
        warn(symbol, 'comment-stale', `The comment on \`${name}\` names \`${gone}\`, which is no longer a parameter.`);
      // A comment on a new function is as its author wants it, unless it lists only some of the parameters.
      const isOpen = before || symbol.parameters.some(({ description }) => description);
      const isUntold = (each: string): boolean => each !== '' && !was.includes(each) && !words.has(each);
      const missing = isOpen ? symbol.parameters.filter((each) => isUntold(nameOf(each))) : [];
      if (docRange && missing.length === 0) continue;
      const edit = docRange ? extendComment(text, symbol, docRange, missing) : addComment(text, tree.rootNode, symbol);
      if (edit) edits.set(edit.start, { ...edit, text: edit.text.replaceAll('\n', lineEnding(text)), symbol });
      else skip(symbol);
    }
  } finally {
    tree.delete();
  }

  const keepsCode = async (some: Edit[]): Promise<boolean> =>
    shapeOf(await scanText(path, splice(text, some))) === shapeOf(scan);
  const all = [...edits.values()].sort(byPosition);
  if (await keepsCode(all)) return { text: splice(text, all), count: all.length, findings };
  const sound: Edit[] = [];
  for (const edit of all) {
    if (await keepsCode([...sound, edit])) sound.push(edit);
    else skip(edit.symbol);
  }
  return { text: splice(text, sound), count: sound.length, findings };
}
