// Generated code is no API to document, but a symbol that moves into it has not gone.
import { posix } from 'node:path';
import { isGenerated } from '../code/files';
import { languageOf } from '../code/languages';
import { decodeSource, MAX_SOURCE_BYTES } from '../code/scan-folder';
import { scanText } from '../code/scan-text';
import { topName } from '../code/symbols';
import type { CodeSymbol } from '../code/types';
import type { Snapshot, Sources } from './sources';

const keyOf = (symbol: CodeSymbol): string => `${posix.dirname(symbol.file)} ${symbol.language} ${topName(symbol)}`;

/** The later snapshot, with the symbols that a generated file took over from a file beside it. */
export async function withGenerated(sources: Sources, before: Snapshot, after: Snapshot): Promise<Snapshot> {
  const kept = new Set(after.symbols.filter(({ parent }) => !parent).map(keyOf));
  const lost = before.symbols.filter((symbol) => !symbol.parent && !kept.has(keyOf(symbol)));
  const [keys, folders] = [new Set(lost.map(keyOf)), new Set(lost.map(({ file }) => posix.dirname(file)))];
  const near = [...after.tree].filter(
    ([path, id]) => id !== before.tree.get(path) && folders.has(posix.dirname(path)) && languageOf(path),
  );
  await sources.load(near.map(([, id]) => id));
  const symbols = [...after.symbols];
  for (const [path, id] of near) {
    const bytes = sources.bytes(id);
    const text = bytes.length > MAX_SOURCE_BYTES || bytes.includes(0) ? '' : decodeSource(bytes, path);
    const scan = isGenerated(path, text) ? await scanText(path, text) : undefined;
    for (const symbol of scan?.symbols ?? []) if (keys.has(keyOf(symbol))) symbols.push(symbol);
  }
  return { ...after, symbols };
}
