import { escapeDestination, escapeText, migrateMarker } from '../../../markdown/escape';
import { newAddress } from '../../common/address';
import type { Page } from '../../common/page';
import { fallbackLink, unwrapBlock, wrapBlock } from '../block-edits';
import type { Block } from '../blocks';
import type { GitbookRule } from '../context';

const bold = (words = ''): string => (words.trim() ? `**${escapeText(words.trim())}**` : '');
const code = (words = ''): string => (words.trim() ? `\`${words.trim().replaceAll('`', "'")}\`` : '');
const line = (...parts: (string | undefined)[]): string => parts.filter(Boolean).join(' ');

function endpointOf({ attributes: { method, baseUrl, host, path = '' } }: Block): string {
  return line(bold(method?.toUpperCase()), code((baseUrl ?? host ?? '') + path));
}

export const openApi: GitbookRule = {
  id: 'openapi',
  title: 'OpenAPI block',
  description: 'Names the operation and links to its specification, from which the target must build the reference.',
  apply(page, { blocks }) {
    for (const block of blocks()) {
      const { src, spec, schemas, name } = block.attributes;
      if (!/^(openapi|swagger$)/.test(block.name) || !(src ?? spec)) continue;
      const link = src && !fallbackLink(page, block) ? linkTo(page, block, src) : '';
      const marker = migrateMarker(`build this reference from ${src ?? spec}`);
      const lead = `${marker}\n\n${line(endpointOf(block), code(schemas ?? name), link)}`;
      const edits = unwrapBlock(page, block, lead.trim());
      const removes = src && !link ? [block.open] : [];
      page.propose({ summary: 'Name the operation and link to its specification', edits, risk: 'review', removes });
      page.flag(block.open, `GitBook drew this from ${src ?? spec}. Add that specification to the new site.`);
    }
  },
};

const linkTo = (page: Page, { open }: Block, src: string): string =>
  `[Specification](${escapeDestination(newAddress(page, open, src, 'embed').href)})`;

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
