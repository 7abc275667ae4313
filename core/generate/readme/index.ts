import { oneLine } from '../../base/words';
import { escapeText } from '../../markdown/escape';
import { parseMarkdown, rangeOf } from '../../markdown/parse';
import { readSettings } from '../../settings/file';
import { readRepoFacts } from '../facts';
import type { Purpose } from '../facts/types';
import { redactMarkdown } from '../redact';
import { readApi, type Api } from '../reference/api';
import { blocks, commands, section } from '../reference/markup';
import { Prose } from '../reference/prose';
import { mergeRegions, outsideRegions, regionIds } from '../regions';
import type { Generator } from '../types';
import { apiTables, coverageTable } from './tables';

/** The headings under which a person has already said what a region would. */
const SAID_UNDER: Record<string, RegExp> = {
  install: /^#+\s+\W*(install|set ?up|getting started)/i,
  run: /^#+\s+\W*(run|running)\b/i,
  develop: /^#+\s+\W*(develop|building)/i,
};

export const generateReadme: Generator<'readme'> = async (input) => {
  const { folder, options } = input;
  const found = [...folder.entries('.').keys()].find((name) => /^readme\.(md|mdx|markdown)$/i.test(name));
  const out = options.out ?? found ?? 'README.md';
  const path = folder.isFolder(out) ? `${out}/README.md`.replace(/^\.\/|(?<=\/)\//g, '') : out;
  const facts = readRepoFacts(folder);
  const api = readApi(await input.scan(), readSettings(folder));
  const commandsFor = (wanted: Purpose): string[] =>
    facts.commands.filter(({ purpose }) => purpose === wanted).map(({ command }) => command);
  const doing = (...purposes: Purpose[]): string[] => [...new Set(purposes.flatMap(commandsFor))];
  const isPublished = facts.install.length > 0;
  const setup = isPublished ? doing('setup') : [];
  const languages = facts.languages.slice(0, 3).map(({ name }) => name);
  const about = facts.description ? escapeText(oneLine(facts.description)) : packageSummary(api);
  const text = input.existing(path) ?? '';
  const written = outsideRegions(path, text);
  const regions = {
    overview: blocks(
      !(facts.description && written.includes(facts.description)) && about,
      languages.length > 0 && `Written in ${new Intl.ListFormat('en-GB').format(languages)}.`,
    ),
    install: section('## Install', commands(isPublished ? facts.install : doing('setup'))),
    run: section('## Run', commands(doing('run'))),
    develop: section('## Develop', commands([...setup, ...doing('build', 'test', 'lint')])),
    api: section('## API', apiTables(api, path)),
    coverage: section('## Documentation coverage', coverageTable(api)),
  };

  const present = regionIds(path, text);
  const blocksWritten = parseMarkdown(written).children;
  const headings = blocksWritten.filter(({ type }) => type === 'heading').map(rangeOf);
  const isSaid = (id: string): boolean =>
    id === 'overview'
      ? blocksWritten.some(({ type }) => type === 'paragraph')
      : headings.some(({ start, end }) => SAID_UNDER[id]?.test(written.slice(start, end)));
  const wanted = Object.entries(regions)
    .filter(([id]) => present.includes(id) || !isSaid(id))
    .map(([id, body]) => ({ id, text: redactMarkdown(body) }));
  return { files: [{ path, text: mergeRegions(path, text, wanted, `# ${escapeText(oneLine(facts.name))}\n`) }] };
};

/** The first sentence of the top package's own doc comment. */
function packageSummary({ modules, root }: Api): string {
  // Any file of a Go package may hold its comment.
  const isTop = (file: string): boolean =>
    file.startsWith(root) && /^((__init__|index|lib|main)\.\w+|[^/]+\.go)$/.test(file.slice(root.length));
  const top = modules.find(
    ({ file, doc, language }) =>
      (language === 'go' ? /^(Package|Command) /.test(doc) : doc) && (modules.length === 1 || isTop(file)),
  );
  const summary = top ? new Prose(top.doc, top.language).summary() : '';
  // A sentence that leads into an example makes no sense without it.
  return summary.endsWith(':') ? summary.slice(0, summary.lastIndexOf('. ') + 1) : summary;
}
