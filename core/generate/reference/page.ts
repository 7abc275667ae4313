import type { CodeSymbol, Outcome } from '../../code/types';
import { writeFence } from '../../markdown/escape';
import type { Entry } from './api';
import { blocks, code, section, table } from './markup';
import type { Page, Places } from './places';
import { Prose } from './prose';
import { wrapSignature } from './signature';
import type { Site } from './site';
import type { SourceLink } from './source-links';

export interface PageContext {
  site: Site;
  places: Places;
  sourceLink?: SourceLink;
}

/** With fewer names than this, a page needs no table of them. */
const MIN_LISTED = 3;
const TYPE_KINDS = new Set(['class', 'interface', 'struct', 'enum', 'type']);

export function writePage(page: Page, intro: string, context: PageContext): string {
  const { places } = context;
  const rows = page.entries.map((entry) => [
    `[${code(entry.name, true)}](${places.hrefOf(entry, page)})`,
    entry.symbol.kind,
    summaryOf(entry),
  ]);
  return blocks(
    intro,
    rows.length >= MIN_LISTED && table(['Name', 'Kind', 'Summary'], rows),
    ...page.entries.map((entry) => writeEntry(entry, 2, page, context)),
  );
}

export function summaryOf({ declarations, symbol }: Entry): string {
  const text = declarations.find(({ description }) => description)?.description ?? '';
  const isDeprecated = declarations.every(({ deprecated }) => deprecated !== undefined);
  return `${isDeprecated ? '**Deprecated.** ' : ''}${new Prose(text, symbol.language).summary()}`.trim();
}

function writeEntry(entry: Entry, depth: number, page: Page, context: PageContext): string {
  return blocks(
    `${'#'.repeat(Math.min(depth, 4))} ${context.places.headingOf(entry)}`,
    ...entry.declarations.map((symbol) => writeDeclaration(symbol, entry, page, context)),
    ...entry.members.map((member) => writeEntry(member, depth + 1, page, context)),
  );
}

function writeDeclaration(symbol: CodeSymbol, entry: Entry, page: Page, context: PageContext): string {
  const { site, places, sourceLink } = context;
  const { language, file, line, deprecated, parameters, returns, throws, examples } = symbol;
  const resolve = places.resolver(entry, page);
  const prose = (text = ''): Prose => new Prose(text, language, resolve);
  const typeOf = (type = ''): string => {
    const found = places.find(type, symbol, { mustBeImported: true });
    return found ? `[${code(type, true)}](${places.hrefOf(found, page)})` : code(type, true);
  };
  const outcome = ({ type, description }: Outcome): string =>
    [typeOf(type), prose(description).cell()].filter(Boolean).join(': ');
  const example = (text: string): string =>
    /^\s*(```|~~~|>>> )/m.test(text) ? prose(text).blocks() : text.trim() && writeFence(text.trimEnd(), language);

  const rows = parameters.map(({ name, type, default: value, optional, description }) => [
    code(name, true) + (optional && value === undefined ? ' (optional)' : ''),
    typeOf(type),
    code(value ?? '', true),
    prose(description).cell(),
  ]);
  const related = typesIn(symbol, entry, places).map((type) => `[${code(type.name)}](${places.hrefOf(type, page)})`);
  const source = sourceLink ? `[${code(file)}](${sourceLink(file, line)})` : code(file);
  return blocks(
    writeFence((symbol.overloads ?? [symbol.signature]).map(wrapSignature).join('\n'), language),
    deprecated !== undefined && site.warning(`**Deprecated.** ${prose(deprecated).cell()}`.trim()),
    prose(symbol.description).blocks(),
    // Bare names would only repeat the signature.
    rows.some((row) => row.slice(1).some(Boolean)) && table(['Parameter', 'Type', 'Default', 'Description'], rows),
    returns?.description && `**Returns** ${outcome(returns)}`,
    section(
      language === 'python' ? '**Raises**' : '**Throws**',
      throws
        .map(outcome)
        .filter(Boolean)
        .map((text) => `- ${text}`)
        .join('\n'),
    ),
    section(examples.length > 1 ? '**Examples**' : '**Example**', blocks(...examples.map(example))),
    [related.length > 0 && `See also ${related.join(', ')}`, `Source: ${source}`].filter(Boolean).join(' · '),
  );
}

/** The project's own types that a signature names. */
function typesIn(symbol: CodeSymbol, own: Entry, places: Places): Entry[] {
  const names = symbol.signature.match(/(?<![\p{L}\d_.])[\p{L}_][\p{L}\d_]*(?:\.[\p{L}_][\p{L}\d_]*)*/gu) ?? [];
  const found = names.flatMap((name) => places.find(name, symbol, { mustBeImported: true }) ?? []);
  return [...new Set(found)].filter(
    (each) => TYPE_KINDS.has(each.symbol.kind) && each !== own && each.name !== symbol.parent,
  );
}
