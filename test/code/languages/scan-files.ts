import { qualifiedName, scanText } from '../../../core/code';
import { linkFiles } from '../../../core/code/link';

/** Scans a project that is given as text. */
export async function scanFiles(files: Record<string, string>) {
  const scans = [];
  for (const [path, text] of Object.entries(files)) scans.push(await scanText(path, text));
  const scan = linkFiles(
    scans.filter((each) => each !== undefined),
    { name: 'shop', read: (path) => files[path] },
  );
  return {
    ...scan,
    names: scan.symbols.map((symbol) => `${symbol.kind} ${qualifiedName(symbol)}`),
    symbol: (name: string) => scan.symbols.find((symbol) => qualifiedName(symbol) === name),
    module: (file: string) => scan.modules.find((module) => module.file === file),
  };
}
