import { escapeDestination, escapeText, migrateMarker } from '../../../markdown/escape';
import { newAddress } from '../../../rules/address';
import { convertFragment, type Nesting } from '../../../rules/fragment';
import { blockRemoval } from '../../../rules/layout';
import type { Page } from '../../../rules/page';
import { fallbackLink, isBlank, unwrapBlock, wrapBlock } from '../block-edits';
import { wholeOf, type Block } from '../blocks';
import type { GitbookRule } from '../context';
import { OperationWriter } from '../operations';

const bold = (words = ''): string => (words.trim() ? `**${escapeText(words.trim())}**` : '');
const code = (words = ''): string => (words.trim() ? `\`${words.trim().replaceAll('`', "'")}\`` : '');
const line = (...parts: (string | undefined)[]): string => parts.filter(Boolean).join(' ');

function endpointOf({ attributes: { method, baseUrl, host, path = '' } }: Block): string {
  return line(bold(method?.toUpperCase()), code((baseUrl ?? host ?? '') + path));
}

export const openApi: GitbookRule = {
  id: 'openapi',
  title: 'OpenAPI block',
  description: 'Has the target draw a page’s only operation, and writes any other out from its specification.',
  apply(page, context) {
    const all = [...context.blocks()].filter(
      ({ name, attributes: { src, spec } }) => /^(openapi|swagger$)/.test(name) && (src ?? spec),
    );
    for (const block of all) {
      const { src = '', method = '', path = '' } = block.attributes;
      const specification = context.specificationAt(src);
      const operation = new OperationWriter(specification).write(method.toLowerCase(), path);
      const canBeDrawn = all.length === 1 && String(specification.openapi).startsWith('3');
      if (operation === undefined) proposeLink(page, block);
      else if (!canBeDrawn || !proposeDrawing(page, block)) proposeText(page, context, block, operation);
    }
  },
};

/** The target draws one operation for each page, below its text. */
function proposeDrawing(page: Page, block: Block): boolean {
  const { src = '', method = '', path } = block.attributes;
  const isBare = fallbackLink(page, block) ?? isBlank(page, block.content);
  const copy =
    isBare && page.meta && page.target.frontmatterKeys.known.has('openapi') && page.places.address(src, 'embed');
  const entry =
    copy && copy.kind === 'moved' ? page.addEntry('openapi', `${copy.href} ${method.toUpperCase()} ${path}`) : [];
  if (entry.length === 0) return false;
  const whole = wholeOf(block);
  const edits = [...entry, blockRemoval(page.document, whole)];
  const risk = isBlank(page, { start: whole.end, end: page.text.length }) ? 'safe' : 'review';
  page.propose({
    summary: `Show ${method.toUpperCase()} ${path} below the text`,
    edits,
    risk,
    construct: whole,
    removes: [whole],
  });
  return true;
}

function proposeText(page: Page, nesting: Nesting, block: Block, operation: string): void {
  const { text } = convertFragment(page, nesting, block.open, operation, page.document.dialect);
  const link = linkIn(page, block);
  const lead = [endpointOf(block), text, link].filter(Boolean).join('\n\n');
  const removes = link ? [] : [block.open];
  page.propose({ summary: 'Write the operation out', edits: unwrapBlock(page, block, lead), risk: 'review', removes });
  page.flag(block.open, 'This operation is now text. Its examples and security are only in the specification.', 'info');
}

function proposeLink(page: Page, block: Block): void {
  const { src, spec, schemas, name } = block.attributes;
  const link = linkIn(page, block);
  const marker = migrateMarker(`build this reference from ${src ?? spec}`);
  const lead = `${marker}\n\n${line(endpointOf(block), code(schemas ?? name), link)}`;
  const edits = unwrapBlock(page, block, lead.trim());
  const removes = src && !link ? [block.open] : [];
  page.propose({ summary: 'Name the operation and link to its specification', edits, risk: 'review', removes });
  page.flag(block.open, `GitBook drew this from ${src ?? spec}. Add that specification to the new site.`);
}

/** A link to the specification, unless the block holds one. */
function linkIn(page: Page, block: Block): string {
  const { src } = block.attributes;
  if (!src || fallbackLink(page, block)) return '';
  return `[Specification](${escapeDestination(newAddress(page, block.open, src, 'embed').href)})`;
}

/** GitBook's two older ways to write an endpoint by hand. */
export const apiMethods: GitbookRule = {
  id: 'api-method',
  title: 'API method',
  description: 'Writes a hand-written endpoint as text, with each response in an accordion.',
  apply(page, { blocks }) {
    const editsOf = (block: Block): ReturnType<typeof unwrapBlock> => {
      const { name, type, required, summary, status, httpCode, description, in: place } = block.attributes;
      const response = line(status ?? httpCode, description);
      const location = /^api-method-(\w+(?:-data)?)-parameters$|^api-method-(headers)$/.exec(block.name);
      const facts = [place, type, required === 'true' && 'required'].filter(Boolean).join(', ');
      const lead = name
        ? line(code(name), facts && `(${escapeText(facts)})`)
        : location
          ? bold(location[2] ? 'Headers' : `Parameters (${location[1]})`)
          : [bold(summary), endpointOf(block)].filter(Boolean).join('\n\n');
      return [
        ...(response ? wrapBlock(page, block, { type: 'accordion', title: response }) : unwrapBlock(page, block, lead)),
        ...block.children.filter((child) => /^(swagger|openapi|api-method)-/.test(child.name)).flatMap(editsOf),
      ];
    };
    for (const block of blocks('swagger', 'openapi', 'api-method')) {
      page.propose({ summary: 'Write the endpoint as text', edits: editsOf(block) });
    }
  },
};
