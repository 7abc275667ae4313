import { Parser } from 'htmlparser2';
import { Items, type Item } from './items';
import type { HtmlTag, ShownTag, SourceProof } from './syntax';

const UNSEEN = /^(head|style|script|template)$/;
const CDATA = '<![CDATA[';
const PLAYER = /^(iframe|video|audio|source|embed)$/;

function readTag({ name, attributes }: HtmlTag): ShownTag {
  if (name === 'a') return { address: attributes.href };
  if (name === 'img') return { address: attributes.src, isImage: true, words: attributes.alt };
  return PLAYER.test(name) ? { address: attributes.src, isImage: true } : { hides: UNSEEN.test(name) };
}

/**
 * What a reader gets from an HTML export, or from a platform's XML. It lists the tokenizer's events as
 * they come, and builds no tree, so it shares nothing with the rules but that library.
 */
export function readHtmlPage(text: string, { readHtmlTag }: SourceProof = {}): Items {
  const items = new Items();
  const open: { tag: HtmlTag; hides: boolean; isMath: boolean; isCode: boolean }[] = [];
  const counts = { hides: 0, math: 0 };
  let run: { key: string; start: number; end: number } | undefined;

  const endRun = (): void => {
    if (run && open.at(-1)?.isCode) addCode(items, run, text);
    else if (run) addText(items, run, text);
    run = undefined;
  };
  const addTarget = (address: string | undefined, image: boolean): void => {
    // A query on a file of the export only asked the old server for a size or a version.
    const key = address?.trim().replace(/^([^:?#]+\.(?!html)\w+)\?[^#]*/, '$1');
    if (key) items.targets.push({ key, image, start: parser.startIndex, end: parser.endIndex + 1 });
  };

  const parser: Parser = new Parser(
    {
      onopentag(name, attributes) {
        endRun();
        const tag = { name, attributes };
        const shown = { ...readTag(tag), ...readHtmlTag?.(tag, open.at(-1)?.tag) };
        const { address, words, isImage = false, hides = false, isCode = false } = shown;
        // KaTeX draws a formula twice, and keeps what was typed in an annotation.
        const isMath = /(^|\s)katex(\s|$)/.test(attributes.class ?? '');
        if (counts.hides === 0) addTarget(address, isImage);
        if (counts.hides === 0 && words) items.addVerbatim(words, parser.startIndex);
        open.push({ tag, hides, isMath, isCode });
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
        if (counts.hides > 0 || (counts.math > 0 && open.at(-1)?.tag.name !== 'annotation')) return;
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
function addCode(items: Items, { key, start: at }: Item, page: string): void {
  const start = page.startsWith(CDATA, at) ? at + CDATA.length : at;
  for (const { 0: line, index } of key.matchAll(/\S(?:.*\S)?/g))
    items.code.push({ key: line, start: start + index, end: start + index + line.length });
}
