// Decides whether a word on a page means a symbol, or only has its spelling.
import { builtinModules } from 'node:module';
import type { CodeSymbol } from '../code/types';
import { lineStart } from '../model/lines';
import { isToldAsPast } from './historical';
import { isForeignName } from './imports';
import type { Mention, Page } from './page';
import { familyOf } from './pairing';
import { isCompound, wordsOf } from './words';

const FENCES: Record<string, string[]> = {
  python: ['python', 'py', 'python3', 'pycon'],
  typescript: ['typescript', 'ts', 'tsx', 'mts', 'javascript', 'js', 'jsx', 'mjs', 'cjs', 'vue', 'svelte'],
  go: ['go', 'golang'],
  java: ['java', 'kotlin', 'kt', 'scala', 'groovy'],
  swift: ['swift'],
  rust: ['rust', 'rs'],
  c: ['c', 'h', 'cpp', 'c++'],
  csharp: ['csharp', 'cs', 'c#'],
};
const FAMILY_OF_FENCE = new Map(Object.entries(FENCES).flatMap(([family, tags]) => tags.map((tag) => [tag, family])));
const PACKAGE = /^(packages|crates|libs|modules)\/[^/]+\//;
const GO_RECEIVER = /\bfunc \((?:\w+ )?\*?(\w+)(?:\[.*\])?\) $/;
/** How much of a line is looked at on either side of a word. */
const REACH = 200;

export interface Reference extends Mention {
  /** It is in code, and could mean nothing else. */
  isCertain: boolean;
  /** It may as well mean another symbol of that name. */
  hasRival: boolean;
}

/** The other public symbols that now have a name. */
export type Namesakes = (name: string) => readonly CodeSymbol[];

const ownerOf = ({ parent }: CodeSymbol): string | undefined => parent?.split('.').at(-1);

/** What a page would call it: a constructor goes by its type. */
export const spokenName = (symbol: CodeSymbol): string =>
  symbol.kind === 'constructor' ? (ownerOf(symbol) ?? symbol.name) : symbol.name;

interface Usage {
  /** The name before its dot. Empty after a dot that follows no name. */
  qualifier?: string;
  isCall: boolean;
  /** In a path, a flag or a file's name. */
  isFragment: boolean;
  /** In an example's string or comment. */
  isQuoted: boolean;
  /** An example's own variable, or the parameter of its callback. */
  isBound: boolean;
  isImported: boolean;
  isKey: boolean;
  isPast: boolean;
  startsSpan: boolean;
}

function usageOf({ text }: Page, { start, end, span }: Mention): Usage {
  const before = text.slice(Math.max(span.start, lineStart(text, start), start - REACH), start);
  const after = text.slice(end, Math.min(span.end, end + REACH));
  const access = /([\w$]*)(?:\([^()]*\)|[)\]])?\??(?:(?<!\.)\.|::|->|(?<=\w)#)$/.exec(before);
  return {
    qualifier: (access ?? GO_RECEIVER.exec(before))?.[1],
    isCall: /^(<[^()\n]*>)?\(/.test(after),
    isFragment: /(\w-|--|[\w.]\/)$/.test(before) || /^(-\w|\/\w|\.(md|[cm]?[jt]sx?|py|go|rs|java|json)\b)/.test(after),
    isQuoted:
      span.kind === 'fence' &&
      (/(^|\s)(\/\/|#\s|\/?\*+\s)/.test(before) || /["']/.test(before.replace(/"[^"]*"|'[^']*'/g, ''))),
    isBound:
      span.kind === 'fence' &&
      ((/\b(const|let|var)\s+$/.test(before) && !/\b(export|pub|public)\b/.test(before)) || /^\)? =>/.test(after)),
    isImported: span.kind === 'fence' && /^\s*(import|from|use)\b/.test(before),
    isKey: /^["']?\??\s*[:=](?![:=>])/.test(after),
    isPast: !!span.section.isHistorical || isToldAsPast(before, text.slice(end, end + REACH), span.language),
    startsSpan: /^`+\s*(new |await |@|<|&|\*)?$/.test(before) && /^(\s*`|[(<.:[]|\s*[=/])/.test(after),
  };
}

/** The places where a page speaks of a symbol. */
export function referencesTo(symbol: CodeSymbol, page: Page, namesakes: Namesakes): Reference[] {
  const name = spokenName(symbol);
  const found = page.mentions.get(name);
  if (!found) return [];
  const owner = symbol.kind === 'constructor' ? undefined : ownerOf(symbol);
  // Go reaches a name through its package alone, whatever its file is called.
  const isPackaged = !owner && symbol.language === 'go';
  const place = isPackaged ? symbol.module : `${symbol.module} ${symbol.file}`;
  const homes = wordsOf(owner ?? place).map((word) => word.toLowerCase());
  const rivals = namesakes(name).filter((other) =>
    owner ? ownerOf(other) !== owner : !other.parent && other.file !== symbol.file,
  );
  const isDistinct = isCompound(name);
  const ownerMentions = owner ? (page.mentions.get(owner) ?? []) : [];
  const ownerSections = new Set(ownerMentions.map(({ span }) => span.section));
  const usages = found.map((mention) => usageOf(page, mention));
  const isImported = usages.some((usage) => usage.isImported);
  // A member cannot be imported. A page that shows a constant's declaration does not make it its own.
  const isOwnName = owner
    ? isImported
    : !isImported && name !== name.toUpperCase() && usages.some((use) => use.isBound);

  // A plain word as a variable's name, or on the page of another package, is most often something else.
  const [own, pages] = [symbol.file, page.file].map((path) => PACKAGE.exec(path)?.[0]);
  const isValue = symbol.parameters.length === 0 && ['constant', 'variable', 'namespace'].includes(symbol.kind);
  const isCommon = (isValue && /^[a-z]/.test(name)) || (!!own && !!pages && own !== pages);
  const namesHome = !owner && rivals.length > 0 && rivals.every((other) => speaksOfFile(page, symbol, other));

  return found.flatMap((mention, index): Reference[] => {
    const { kind, language, section } = mention.span;
    const { qualifier, isCall, isFragment, isQuoted, isKey, isPast, startsSpan } = usages[index] as Usage;
    const family = FAMILY_OF_FENCE.get(language ?? '');
    const isAtHome = !!qualifier && homes.includes(qualifier.toLowerCase());
    // After a module's name comes a function of that module, and no method.
    const isModule = owner
      ? !isDistinct && qualifier === wordsOf(symbol.module)[0]
      : builtinModules.includes(qualifier ?? '');
    const isForeign = !isAtHome && qualifier !== undefined && (isModule || isPackaged || /^[A-Z]/.test(qualifier));
    if (isPast || isForeignName(page.imports, qualifier ?? name, mention.span)) return [];
    const isShadowed = qualifier === undefined && isOwnName;
    if (isFragment || isForeign || isShadowed || (family && family !== familyOf(symbol))) return [];
    if (symbol.kind === 'constructor' && !isCall) return [];

    const isData = kind === 'fence' && !family && language !== undefined;
    const isTitle = section.title === name && mention.start < section.heading.end;
    const looksLikeCode =
      kind === 'prose'
        ? isCall || (isTitle && /^[a-z]/.test(name))
        : !isQuoted && !isData && (isCall || startsSpan || qualifier !== undefined || kind === 'fence');
    let isMeant: boolean;
    if (isAtHome) isMeant = true;
    else if (!owner) isMeant = isDistinct || (looksLikeCode && qualifier === undefined && (isImported || !isCommon));
    else if (symbol.kind === 'property' && isDistinct && ownerMentions.length === 0)
      isMeant = rivals.length === 0 && (qualifier !== undefined || isKey || (startsSpan && !isCall));
    else if (isDistinct) isMeant = rivals.length === 0 || ownerMentions.length > 0;
    // With no receiver, an example's `run()` is most often its own.
    else if (kind === 'fence' && qualifier === undefined && !ownerSections.has(section)) isMeant = false;
    else if (symbol.kind === 'method') isMeant = looksLikeCode && (isCall || startsSpan) && ownerMentions.length > 0;
    else isMeant = looksLikeCode && ownerSections.has(section) && (kind !== 'fence' || qualifier !== undefined);
    if (!isMeant || (!owner && !isAtHome && rivals.some((other) => speaksOfFile(page, other, symbol)))) return [];
    const isUnique = rivals.length === 0 && (isDistinct || !owner || ownerMentions.length > 0);
    const hasRival = !isAtHome && !namesHome && namesakes(name).length > 0;
    return [{ ...mention, isCertain: kind !== 'prose' && (isAtHome || isUnique), hasRival }];
  });
}

/** Whether the page names the module of one symbol, and not that of the other. */
function speaksOfFile(page: Page, one: CodeSymbol, other: CodeSymbol): boolean {
  const namesOnly = (a: CodeSymbol, b: CodeSymbol): boolean =>
    wordsOf(a.module).some((word) => !wordsOf(b.module).includes(word) && page.mentions.has(word));
  return namesOnly(one, other) && !namesOnly(other, one);
}

/** Whether a page has a name at all, other than as a word of prose. */
export function names(page: Page, name: string): boolean {
  const counts = ({ span, start }: Mention): boolean => span.kind !== 'prose' || start < span.section.heading.end;
  return page.mentions.get(name)?.some((mention) => isCompound(name) || counts(mention)) ?? false;
}
