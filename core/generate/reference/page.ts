import type { CodeSymbol, LanguageId, Outcome } from '../../code/types';
import { writeFence } from '../../markdown/escape';
import type { Entry } from './api';
import { blocks, code, section, table } from './markup';
import { isField, type Page, type Places } from './places';
import { Prose } from './prose';
import { wrapSignature } from './signature';
import type { Site } from './site';
import type { SourceLink } from './source-links';

export interface PageContext {
  page: Page;
  site: Site;
  places: Places;
  sourceLink?: SourceLink;
}

/** With fewer names than this, a page needs no table of them. */
const MIN_LISTED = 3;
const FAILURES: Partial<Record<LanguageId, string>> = { python: 'Raises', go: 'Errors', rust: 'Errors', c: 'Errors' };
const TYPE_KINDS = new Set(['class', 'interface', 'struct', 'enum', 'type']);

export function writePage(intro: string, context: PageContext): string {
  const { page, places } = context;
  const rows = page.entries.map((entry) => [
    `[${code(entry.name, true)}](${places.hrefOf(entry, page)})`,
    entry.symbol.kind,
    summaryOf(entry),
  ]);
  return blocks(
    intro,
    rows.length >= MIN_LISTED && table(['Name', 'Kind', 'Summary'], rows),
    ...page.entries.map((entry) => writeEntry(entry, 2, context)),
  );
}

export function summaryOf({ declarations, symbol }: Entry): string {
  const text = declarations.find(({ description }) => description)?.description ?? '';
  const isDeprecated = declarations.every(({ deprecated }) => deprecated !== undefined);
  return `${isDeprecated ? '**Deprecated.** ' : ''}${new Prose(text, symbol.language).summary()}`.trim();
}

function writeEntry(entry: Entry, depth: number, context: PageContext): string {
  const fields = entry.members.filter(isField).map((field) => fieldRow(field, context));
  return blocks(
    `${'#'.repeat(Math.min(depth, 4))} ${context.places.headingOf(entry)}`,
    ...entry.declarations.map((symbol) => writeDeclaration(symbol, entry, context)),
    table(['Member', 'Declaration', 'Description'], fields),
    ...entry.members.filter((member) => !isField(member)).map((member) => writeEntry(member, depth + 1, context)),
  );
}

function fieldRow(field: Entry, { page, places, sourceLink }: PageContext): string[] {
  const { name, signature, description, deprecated, language, file, line } = field.symbol;
  const cell = (text: string): string => new Prose(text, language, places.resolver(field, page)).cell();
  const said = [
    deprecated !== undefined && `**Deprecated.** ${cell(deprecated)}`,
    cell(description),
    seeAlso(field.symbol, field, page, places),
  ];
  return [
    sourceLink ? `[${code(name, true)}](${sourceLink(file, line)})` : code(name, true),
    signature === name ? '' : code(signature, true),
    said.filter(Boolean).join(' '),
  ];
}

function writeDeclaration(symbol: CodeSymbol, entry: Entry, context: PageContext): string {
  const { page, site, places, sourceLink } = context;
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
  const told = throws.filter(({ type, description }) => type !== 'error' || description);
  const failures = told.map(outcome).filter(Boolean);
  const source = sourceLink ? `[${code(file)}](${sourceLink(file, line)})` : code(file);
  return blocks(
    writeFence((symbol.overloads ?? [symbol.signature]).map(wrapSignature).join('\n'), language),
    deprecated !== undefined && site.warning(`**Deprecated.** ${prose(deprecated).cell()}`.trim()),
    prose(symbol.description).blocks(),
    // Bare names would only repeat the signature.
    rows.some((row) => row.slice(1).some(Boolean)) && table(['Parameter', 'Type', 'Default', 'Description'], rows),
    returns?.description && `**Returns** ${outcome(returns)}`,
    section(`**${FAILURES[language] ?? 'Throws'}**`, failures.map((text) => `- ${text}`).join('\n')),
    section(examples.length > 1 ? '**Examples**' : '**Example**', blocks(...examples.map(example))),
    [seeAlso(symbol, entry, page, places), `Source: ${source}`].filter(Boolean).join(' · '),
  );
}

/** Links to the project's own types that a signature names. */
function seeAlso(symbol: CodeSymbol, own: Entry, page: Page, places: Places): string {
  const names = symbol.signature.match(/(?<![\p{L}\d_.])[\p{L}_][\p{L}\d_]*(?:\.[\p{L}_][\p{L}\d_]*)*/gu) ?? [];
  const found = names.flatMap((name) => places.find(name, symbol, { mustBeImported: true }) ?? []);
  const types = [...new Set(found)].filter(
    (each) => TYPE_KINDS.has(each.symbol.kind) && each !== own && each.name !== symbol.parent,
  );
  const links = types.map((type) => `[${code(type.name)}](${places.hrefOf(type, page)})`);
  return links.length > 0 ? `See ${links.join(', ')}` : '';
}
