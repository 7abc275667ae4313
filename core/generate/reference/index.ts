import { posix } from 'node:path';
import { groupBy } from '../../base/lists';
import { firstFew, oneLine } from '../../base/words';
import { escapeText } from '../../markdown/escape';
import { UserError } from '../../model/errors';
import { sourceFinding } from '../../model/finding';
import { readSettings } from '../../settings/file';
import { readRepoFacts } from '../facts';
import { redactMarkdown } from '../redact';
import { mergeRegions } from '../regions';
import type { GeneratedFile, Generator } from '../types';
import { readApi, withMembers, type Api } from './api';
import { moduleDiagram } from './diagram';
import { docusaurusFiles } from './docusaurus';
import { blocks, code, counted, section, table } from './markup';
import { navigationFiles } from './navigation';
import { writePage } from './page';
import { namePages, Places, type Page } from './places';
import { Prose } from './prose';
import { findSite, type Site } from './site';
import { sourceLinks } from './source-links';
import { headOf, REGION, stalePages } from './stale';
import { byModule, byTopic } from './topics';

const NAMES_SHOWN = 4;
const OVERVIEW: Page = { name: 'index', title: 'Overview', group: '', entries: [] };

export const generateReference: Generator<'reference'> = async (input) => {
  const { folder, options, existing } = input;
  const settings = readSettings(folder);
  const site = findSite(folder, options);
  const sourceLink = sourceLinks(folder, options.sourceUrl ?? settings.reference?.sourceUrl);
  const scan = await input.scan();
  const api = readApi(scan, settings);
  if (api.entries.length === 0 && !folder.isFolder(site.pages)) {
    throw new UserError(
      'No public symbol was found, so there is nothing to document. "galley scan" shows what is read.',
    );
  }
  const isByModule = (options.groupBy ?? settings.reference?.groupBy) === 'module';
  const pages = namePages(isByModule ? byModule(api) : byTopic(api, settings.reference?.topics), site);
  const pathOf = (page: string): string => posix.join(site.pages, `${page}.mdx`);
  const isThere = (path: string): boolean => !input.declined?.has(path) || folder.isFile(path);
  const listed = pages.filter(({ name }) => isThere(pathOf(name)));
  const context = { site, sourceLink, places: new Places(pages, listed, api, site) };
  const { name, description } = readRepoFacts(folder);

  const fileOf = (page: string, head: string, text: string): GeneratedFile => {
    input.signal?.throwIfAborted();
    const path = pathOf(page);
    return { path, text: mergeRegions(path, existing(path), [{ id: REGION, text: redactMarkdown(text) }], head) };
  };
  const introOf = intros(api, pages);
  const home = site.target === 'docusaurus' && site.isNew ? 'slug: /\n' : '';
  const homeHead = headOf(name, site.target === 'mintlify' ? 'sidebarTitle: Overview\n' : home);
  const files = [
    fileOf('index', homeHead, overview(description, api, listed, site)),
    ...pages.map((page) => ({
      ...fileOf(page.name, headOf(page.title), writePage(introOf(page), { ...context, page })),
      symbols: page.entries.flatMap(withMembers).map(({ symbol }) => symbol),
    })),
  ];

  const stale = stalePages(folder, site.pages, new Set(files.map(({ path }) => path)), existing);
  const deleted = stale.files.filter(({ text }) => text === null).map(({ path }) => path);
  const rest =
    site.target === 'docusaurus'
      ? docusaurusFiles(site, name, existing)
      : navigationFiles(site, name, isThere(pathOf('index')) ? [OVERVIEW, ...listed] : listed, deleted, existing);
  const unread = scan.errors.map(({ file, line, message }) =>
    sourceFinding({ file, line }, 'reference-incomplete', 'warning', message),
  );
  return {
    files: [...files, ...stale.files, ...rest.files],
    findings: [...unread, ...(stale.findings ?? []), ...(rest.findings ?? [])],
    notes: [
      `${counted(api.symbols.length, 'symbol')} on ${counted(pages.length, 'page')} in ${site.pages}.`,
      ...(sourceLink
        ? []
        : ['There are no source links, as git has no remote "origin" on the web. --source-url adds them.']),
      ...(rest.notes ?? []),
    ],
  };
};

function overview(description: string | undefined, api: Api, pages: Page[], site: Site): string {
  const rows = pages.map(({ name, title, entries }) => {
    const link = `[${escapeText(oneLine(title))}](${site.hrefOf(name)})`;
    const names = entries.map((entry) => code(entry.name, true));
    return [link, firstFew(names, NAMES_SHOWN), String(entries.flatMap(withMembers).length)];
  });
  return blocks(
    escapeText(oneLine(description ?? '')),
    section('## Contents', table(['Page', 'Holds', 'Symbols'], rows)) || 'The code has no public symbols.',
    section('## Modules', moduleDiagram(api.modules)),
  );
}

/** A file's own doc comment opens the page that has most of its symbols. */
function intros({ modules }: Api, pages: Page[]): (page: Page) => string {
  const shares = pages.flatMap((page) =>
    [...groupBy(page.entries, ({ symbol }) => symbol.file)].map(([file, { length }]) => ({ file, page, length })),
  );
  const pageOf = new Map(shares.sort((a, b) => a.length - b.length).map(({ file, page }) => [file, page.name]));
  const titled = new Map(pages.map((page) => [page.entries[0]?.symbol.module, page.name]));
  const byPage = groupBy(modules, ({ file, name, doc }) => (doc ? (pageOf.get(file) ?? titled.get(name)) : undefined));
  return ({ name }) => {
    const own = byPage.get(name) ?? [];
    const heading = (module: string): string | false => own.length > 1 && `**Module ${code(module)}**`;
    return blocks(...own.flatMap((each) => [heading(each.name), new Prose(each.doc, each.language).blocks()]));
  };
}
