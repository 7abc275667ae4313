import { posix } from 'node:path';
import { oneLine } from '../../base/words';
import { escapeText, writeFence } from '../../markdown/escape';
import { sourceFinding } from '../../model/finding';
import { readRepoFacts, type Purpose, type RepoFacts } from '../facts';
import { code, counted } from '../reference/markup';
import { mergeRegions, type Region } from '../regions';
import type { Generator } from '../types';

const FILE = 'AGENTS.md';
const MAX_ENTRY_POINTS = 30;
const COMMAND_TITLES: [Purpose, string][] = [
  ['setup', 'Setup'],
  ['build', 'Build'],
  ['run', 'Run'],
  ['test', 'Test'],
  ['lint', 'Lint'],
];

export const generateAgents: Generator<'agents'> = (input) => {
  const { out = FILE } = input.options;
  const path = input.folder.isFolder(out) ? posix.join(out, FILE) : out;
  const facts = readRepoFacts(input.folder);
  const text = mergeRegions(path, input.existing(path), regionsOf(facts), `# ${prose(facts.name)}\n`);
  const findings = facts.errors.map(({ file, message }) => {
    const warning = `${file} does not parse, so ${path} says nothing of it: ${message}`;
    return sourceFinding({ file }, 'file-unreadable', 'warning', warning);
  });
  return Promise.resolve({ files: [{ path, text }], findings });
};

const prose = (text: string): string => escapeText(oneLine(text));
const list = (items: string[]): string => items.map((item) => `- ${item}`).join('\n');

function regionsOf(facts: RepoFacts): Region[] {
  const { languages, stack, layout, entryPoints, environment, commands } = facts;
  const section = (id: string, title: string, body: string): Region => ({ id, text: body && `## ${title}\n\n${body}` });
  const labelled = (label: string, items: string[]): string[] =>
    items.length ? [`${label}: ${items.join(', ')}`] : [];
  const fence = (purpose: Purpose, file?: string): string => {
    const chosen = commands.filter((each) => each.purpose === purpose && (!file || each.source === file));
    return chosen.length === 0 ? '' : writeFence(chosen.map(({ command }) => command).join('\n'), 'sh');
  };
  const workflows = new Set(commands.filter(({ purpose }) => purpose === 'ci').map(({ source }) => source));
  const entries = entryPoints.slice(0, MAX_ENTRY_POINTS).map(({ path, role }) => `${code(path)}: ${prose(role)}`);
  if (entryPoints.length > entries.length) entries.push(`and ${entryPoints.length - entries.length} more`);
  const sized = (what: string, files: number): string => `${what} (${counted(files, 'file')})`;
  const used = languages.map(({ name, files }) => sized(name, files));
  const tools = labelled('Tools and frameworks', stack.map(prose));
  const folders = layout.map(({ path, files, about }) => sized(code(path), files) + (about ? `: ${prose(about)}` : ''));
  const variables = environment.map(({ name, file }) => `${code(name)}, in ${code(file)}`);
  return [
    { id: 'overview', text: prose(facts.description ?? '') },
    section('stack', 'Stack', list([...labelled('Languages', used), ...tools])),
    section('layout', 'Layout', list(folders)),
    section('entry-points', 'Entry points', list(entries)),
    section('environment', 'Environment variables', list(variables)),
    ...COMMAND_TITLES.map(([purpose, title]) => section(purpose, title, fence(purpose))),
    section('ci', 'CI', [...workflows].map((file) => `From ${code(file)}:\n\n${fence('ci', file)}`).join('\n\n')),
  ];
}
