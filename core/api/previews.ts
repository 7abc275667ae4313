import { perObject } from '../base/lazy';
import { withoutExtension } from '../base/paths';
import { Folder } from '../files/folder';
import { firstEndingAfter } from '../markdown/document';
import { fileOf } from '../migrate/snippets';
import type { PlacedEdit } from '../model/apply';
import { EditorText } from '../model/editor-text';
import { ifReadable } from '../model/errors';
import { LineIndex } from '../model/lines';
import type { PagePreview, PreviewNode, PreviewPane } from '../model/views/preview';
import { chooseTarget, findSource, findTarget } from '../platforms/registry';
import { draw } from '../preview/draw';
import { readPageFile, type PageFile } from '../preview/files';
import { Images, liesInside, type FileIn } from '../preview/images';
import { markdownPlatform, sourcePlatform, targetPlatform, type PreviewedPlatform } from '../preview/platforms';
import { isTag } from '../preview/raw';
import type { Pane } from '../preview/scope';
import type { Page } from '../review/page';
import type { Site } from '../run/site';
import type { Workspace } from '../workspace/workspace';

const MAX_SNIPPETS = 500;

interface Sides {
  source: PreviewedPlatform;
  output: PreviewedPlatform;
  to: Folder;
  idsByStem: Map<string, string>;
}

const sidesOf = perObject((site: Site): Sides => {
  const { sourceName, targetName, units, source: opened } = site.proposer;
  function before(): PreviewedPlatform {
    const [target, platform] = [findTarget(sourceName), findSource(sourceName)];
    if (target) return targetPlatform(target, units, fileOf);
    if (!platform) return markdownPlatform(units);
    return sourcePlatform(
      platform.label,
      opened ?? platform.open(site.from, { trust: false, settings: site.settings }),
      site.from,
    );
  }
  const source = before();
  const output = site.task.movesPages ? targetPlatform(chooseTarget(targetName), units, ({ stem }) => stem) : source;
  return {
    source,
    output,
    to: new Folder(site.target.root),
    idsByStem: new Map(units.map(({ stem, sourcePath }) => [stem, sourcePath])),
  };
});

/** Text that a change wrote is spread evenly over the text that it replaced. */
function sourceOffset(placed: readonly PlacedEdit[], offset: number): number {
  const index = firstEndingAfter(placed, offset, ({ output }) => output);
  const { source, output } = placed[index] ?? {};
  if (source && output && output.start <= offset)
    return (
      source.start + Math.floor(((offset - output.start) * (source.end - source.start)) / (output.end - output.start))
    );
  const before = placed[index - 1];
  return before ? before.source.end + offset - before.output.end : offset;
}

/** A platform that Galley writes always shows the title. Others do unless the page starts with its own. */
function titleOf({ frontmatter, body }: PageFile, { syntax, preview }: PreviewedPlatform): PreviewNode[] {
  const { title } = frontmatter;
  const subtitleKey = syntax ? 'description' : preview.subtitleKey;
  const line = (tag: string, role: string, text: unknown): PreviewNode[] =>
    typeof text === 'string' ? [{ type: 'element', tag, attributes: { 'data-role': role }, children: [text] }] : [];
  if (subtitleKey) return [...line('h1', 'title', title), ...line('p', 'description', frontmatter[subtitleKey])];
  return body.find(isTag)?.name === 'h1' ? [] : line('h1', 'title', title);
}

function paneOf(file: PageFile, text: string, pane: Omit<Pane, 'snippetsLeft'>): PreviewPane {
  const { fault } = file;
  return {
    platform: pane.platform.label,
    nodes: [
      ...titleOf(file, pane.platform),
      ...draw(file.body, { pane: { ...pane, snippetsLeft: MAX_SNIPPETS }, file }),
    ],
    error: fault && { line: new LineIndex(text).positionAt(fault.offset).line, message: fault.message },
  };
}

/** Previews the pages of one open site. Each side is read by its own platform's rules, from its own text. */
export class Previews {
  readonly images = new Images();

  constructor(private readonly workspace: Pick<Workspace, 'site' | 'page'>) {}

  async of(id: string): Promise<PagePreview> {
    const [page] = await this.workspace.page(id);
    const { site } = this.workspace;
    if (!page.unit || page.unit.kind === 'component') {
      const code = (text: string): PreviewPane => ({
        platform: page.unit ? 'Component' : 'Site file',
        nodes: [{ type: 'code', code: text, language: page.targetPath.split('.').at(-1) ?? '', highlighted: [] }],
      });
      return { page: id, source: code(page.proposal.source), output: code(page.laidOut.output) };
    }
    const sides = sidesOf(site);
    const { proposal, laidOut, targetPath } = page;
    // Target path to source path, for the files that this page and its snippets will have copied.
    const copies = new Map<string, string>();
    const edits = new Map<string, PlacedEdit[]>();
    const outputOf = (each: Page, path: string): string => {
      for (const { from, to } of each.proposal.assets) copies.set(to, from);
      edits.set(path, each.laidOut.placed);
      return each.laidOut.output;
    };
    const textIn = (folder: Folder, path: string): string | undefined =>
      site.units.has(path) || liesInside({ folder, path }) ? ifReadable(() => folder.readText(path)) : undefined;

    const isHtml = proposal.sourceFormat === 'html';
    const before = await readPageFile(
      sides.source,
      { path: fileOf(page.unit), text: proposal.source, isHtml },
      async (path) => textIn(site.from, path),
    );
    const after = await readPageFile(
      sides.output,
      { path: targetPath, text: outputOf(page, targetPath), isHtml: isHtml && !site.task.movesPages },
      async (path) => {
        const snippet = sides.idsByStem.get(withoutExtension(path));
        return snippet === undefined ? textIn(sides.to, path) : outputOf((await this.workspace.page(snippet))[0], path);
      },
    );

    // The page's own offsets are given as the editor counts them, like those of its changes.
    const editorText = new EditorText(proposal.source);
    const asInEditor = (start: number, isOwn: boolean): number =>
      isOwn ? editorText.fromRaw({ start, end: start }).start : start;
    const copied = new Set(copies.values());
    const imageIn = (file: FileIn): string | undefined =>
      copied.has(file.path) || liesInside(file) ? this.images.idOf(file) : undefined;
    return {
      page: id,
      source: paneOf(before, proposal.source, {
        platform: sides.source,
        page: id,
        toSourceOffset: (offset, path) => asInEditor(offset, path === before.path),
        imageId: (path) => imageIn({ folder: site.from, path }),
      }),
      output: paneOf(after, laidOut.output, {
        platform: sides.output,
        page: id,
        toSourceOffset: (offset, path) => asInEditor(sourceOffset(edits.get(path) ?? [], offset), path === after.path),
        imageId: (path) => imageIn({ folder: copies.has(path) ? site.from : sides.to, path: copies.get(path) ?? path }),
      }),
    };
  }
}
