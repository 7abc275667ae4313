import { Parser } from 'htmlparser2';
import { Items, type Item } from './items';

type Attributes = Record<string, string | undefined>;

const UNSEEN = /^(head|style|script|template|ac:(task-id|task-uuid|task-status|placeholder|adf-fallback))$/;
/** The parameters of a Confluence macro that a reader sees. The rest only set how it looks. */
const SHOWN_PARAMETER = /^(title|key|body)$/;
const CODE_MACRO = /^(code|noformat)$/;
const CODE_CLASS = /syntaxhighlighter-pre/;
const PLAYER = /^(iframe|video|audio|source|embed)$/;

/**
 * What a reader gets from an HTML export, or from Confluence's storage format. It lists the tokenizer's events as
 * they come, and builds no tree, so it shares nothing with the rules but that library.
 */
export function readHtmlPage(text: string): Items {
  const items = new Items();
  const open: { name: string; hides: boolean; isMath: boolean; isCode: boolean }[] = [];
  const counts = { hides: 0, math: 0 };
  let macro = '';
  let run: { key: string; start: number; end: number } | undefined;

  const endRun = (): void => {
    if (run && open.at(-1)?.isCode) addCode(items, run);
    else if (run) addText(items, run, text);
    run = undefined;
  };
  const addTarget = (address: string | undefined, image: boolean): void => {
    // A query on a file of the export only asked the old server for a size or a version.
    const key = address?.trim().replace(/^([^:?#]+\.(?!html)\w+)\?[^#]*/, '$1');
    if (key) items.targets.push({ key, image, start: parser.startIndex, end: parser.endIndex + 1 });
  };
  const readAttributes = (name: string, attributes: Attributes): void => {
    const within = open.at(-1)?.name;
    if (name === 'a') addTarget(attributes.href, false);
    else if (name === 'img' || PLAYER.test(name)) addTarget(attributes.src, true);
    else if (name.startsWith('ri:') && (within === 'ac:link' || within === 'ac:image'))
      addTarget(
        attributes['ri:value'] ?? encodeURIComponent(attributes['ri:filename'] ?? attributes['ri:content-title'] ?? ''),
        within === 'ac:image',
      );
    const words = name === 'img' ? attributes.alt : name === 'ac:image' ? attributes['ac:alt'] : undefined;
    if (words) items.addVerbatim(words, parser.startIndex);
  };

  const parser: Parser = new Parser(
    {
      onopentag(name, attributes) {
        endRun();
        const hides = UNSEEN.test(name) || name === 'ac:adf-attribute' || isSetting(name, attributes);
        // KaTeX draws a formula twice, and keeps what was typed in an annotation.
        const isMath = /(^|\s)katex(\s|$)/.test(attributes.class ?? '');
        if (counts.hides === 0) readAttributes(name, attributes);
        const isCode = name === 'ac:plain-text-body' ? CODE_MACRO.test(macro) : CODE_CLASS.test(attributes.class ?? '');
        if (name.endsWith('macro')) macro = attributes['ac:name'] ?? '';
        open.push({ name, hides, isMath, isCode });
        counts.hides += Number(hides);
        counts.math += Number(isMath);
      },
      onclosetag() {
        endRun();
        const closed = open.pop();
        counts.hides -= Number(closed?.hides ?? false);
        counts.math -= Number(closed?.isMath ?? false);
      },
      ontext(words) {
        if (counts.hides > 0 || (counts.math > 0 && open.at(-1)?.name !== 'annotation')) return;
        run ??= { key: '', start: parser.startIndex, end: 0 };
        run.key += words;
        run.end = parser.endIndex + 1;
      },
    },
    { recognizeCDATA: true, recognizeSelfClosing: true },
  );
  // A DOCTYPE's own declarations are not text. They are blanked, so none is expanded and offsets hold.
  parser.end(
    text.replace(/^\uFEFF?\s*(<\?xml[^>]*>\s*)?<!DOCTYPE[^>[]*\[[^]*?\]\s*>/i, (all) => ' '.repeat(all.length)),
  );
  endRun();
  return items;
}

/** Editors split a word between spans, or between two runs of one style. It is still one word. */
function addText({ passages }: Items, run: Item, page: string): void {
  const last = passages.at(-1);
  const rest = last && /[\p{L}\p{N}]/u.test(last.key.slice(-1)) && /^[\p{L}\p{N}]+/u.exec(run.key)?.[0];
  const between = rest ? page.slice(last.end, run.start).replace(/<\/?span\b[^>]*>/g, '') : undefined;
  if (!last || !rest || !/^(<\/(b|i|em|strong|code)><\2>)?$/.test(between ?? '-')) passages.push(run);
  else {
    Object.assign(last, { key: last.key + rest, end: run.start + rest.length });
    if (rest !== run.key) passages.push({ key: run.key.slice(rest.length), start: last.end, end: run.end });
  }
}

/** Code is compared line by line, punctuation and all. */
function addCode(items: Items, { key, start }: Item): void {
  for (const { 0: line, index } of key.matchAll(/\S(?:.*\S)?/g))
    items.code.push({ key: line, start: start + index, end: start + index + line.length });
}

function isSetting(name: string, attributes: Attributes): boolean {
  return /^ac:(default-)?parameter$/.test(name) && !SHOWN_PARAMETER.test(attributes['ac:name'] ?? '');
}
