import { capitalised } from '../../../base/words';
import { ancestorsAt } from '../../../markdown/document';
import type { Range } from '../../../model/change';
import type { CalloutKind, Construct } from '../../../model/constructs';
import { lineEnd, nextLineStart } from '../../../model/lines';
import { riskiest } from '../../../rules/address';
import { convertFragment, type Nesting } from '../../../rules/fragment';
import { edit, indent } from '../../../rules/layout';
import type { Page, Rule } from '../../../rules/page';
import { tagsFor } from '../../../rules/tag-edits';

const HEADER = /^( *)(?:(!!!|\?\?\?\+?) +([\w-]+)(?: +[\w-]+)*(?: +"(.*)")?|===[!+]{0,2} +"(.*)") *(?=\r?$)/gm;
const STEP = 4;
const KINDS = new Map(
  Object.entries({
    tip: 'tip hint',
    info: 'info important abstract summary tldr question help faq todo',
    success: 'success check done',
    warning: 'warning caution attention',
    danger: 'danger error bug failure fail missing',
  }).flatMap(([kind, types]) => types.split(' ').map((type) => [type, kind as CalloutKind])),
);

interface Block extends Range {
  prefix: string;
  construct: Construct;
  /** Markdown, with its indentation taken off. */
  body: string;
}

export const indentedBlocks: Rule<Nesting> = {
  id: 'indented-block',
  title: 'MkDocs block',
  description: 'Writes !!! as a callout, ??? as an accordion and === as tabs. Markdown takes what they hold for code.',
  apply(page, nesting) {
    const groups: [Block, ...Block[]][] = [];
    for (const header of page.text.matchAll(HEADER)) {
      const last = groups.at(-1)?.at(-1);
      const block = header.index >= (last?.end ?? 0) && readBlock(page, header);
      if (!block) continue;
      const isNextTab =
        last?.construct.type === 'tab' &&
        block.construct.type === 'tab' &&
        last.prefix === block.prefix &&
        !header[0].includes('===!') &&
        page.text.slice(last.end, block.start).trim() === '';
      if (isNextTab) groups.at(-1)?.push(block);
      else groups.push([block]);
    }
    for (const group of groups) proposeGroup(page, nesting, group);
  },
};

function readBlock({ text, document }: Page, header: RegExpExecArray): Block | undefined {
  const [written, prefix = '', mark, type = '', title, tab = ''] = header;
  const start = header.index + prefix.length;
  if (ancestorsAt(document, start).at(-1)?.type !== 'text') return undefined;
  const lines: string[] = [];
  let end = header.index + written.length;
  for (let at = nextLineStart(text, end); at < text.length; at = nextLineStart(text, at)) {
    const line = text.slice(at, lineEnd(text, at)).replace(/^ *\t+/, (lead) => lead.replaceAll('\t', ' '.repeat(STEP)));
    const depth = line.search(/\S/);
    if (depth >= 0 && depth < prefix.length + STEP) break;
    if (depth >= 0) end = lineEnd(text, at);
    lines.push(line.slice(prefix.length + STEP));
  }
  const block = { start, end, prefix, body: lines.join('\n') };
  const name = capitalised(type);
  if (!mark) return { ...block, construct: { type: 'tab', title: tab } };
  if (mark !== '!!!')
    return { ...block, construct: { type: 'accordion', title: title || name, open: mark.endsWith('+') || undefined } };
  const kind = KINDS.get(type.toLowerCase()) ?? 'note';
  // MkDocs heads a callout with its type, which only the colour of the same name can stand for.
  const lead = (title ?? (type.toLowerCase() === kind ? '' : name)).trim();
  const heading = lead && (lead.includes('**') ? `${lead}\n\n` : `**${lead}**\n\n`);
  return { ...block, construct: { type: 'callout', kind }, body: heading + block.body.replace(/^\n+/, '') };
}

function proposeGroup(page: Page, nesting: Nesting, blocks: [Block, ...Block[]]): void {
  const [first] = blocks;
  const whole = { start: first.start, end: blocks.at(-1)?.end ?? first.end };
  if (page.isTaken(whole.start)) return;
  const wrap = (construct: Construct, inner: string): string => {
    const { open, close } = tagsFor(page, construct);
    return `${open}\n${inner}\n${close}`;
  };
  const parts = blocks.map((block) => {
    const converted = convertFragment(page, nesting, block, block.body, page.document.dialect);
    return { ...converted, text: wrap(block.construct, converted.text) };
  });
  const inner = parts.map(({ text }) => text).join('\n');
  const written = first.construct.type === 'tab' ? wrap({ type: 'tabs' }, inner) : inner;
  page.propose({
    summary: `Write the ${first.construct.type === 'tab' ? 'tabs' : first.construct.type}`,
    edits: [edit(whole, indent(written, first.prefix))],
    risk: riskiest(...parts.map(({ risk }) => risk)),
    removes: parts.flatMap(({ removes }) => removes),
  });
}
