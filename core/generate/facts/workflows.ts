import { parse } from 'yaml';
import { listOf, recordOf } from '../../base/lists';
import { messageOf } from '../../model/errors';
import { textOf, textsOf, word, type Table } from './manifests/values';
import type { Command, Project, RepoFacts } from './types';

const CI_FILE = /^(\.github\/workflows\/[^/]+|\.gitlab-ci|\.circleci\/config|\.travis|azure-pipelines)\.ya?ml$/;
const SCRIPT_KEYS = ['run', 'script', 'before_script', 'install', 'bash'];
const CHECKING_EVENTS = ['push', 'pull_request', 'merge_group', 'workflow_call'];
/** An agent should not be told to repeat these. */
const SHIPS = /\b(deploy|publish|release|upload|push|login)/i;
/** Lines that only make sense on the CI machine, or inside a longer script. */
const PLUMBING =
  /\$\{\{|\$\{?(GITHUB|RUNNER|CI)_|^(#|(echo|printf|export|set|sudo|apt|brew|choco|git|gh|cat|ls|mkdir|rm|mv|cp|curl)\b)/;
const COMPOUND = /^(if|for|while|case|cd|pushd|function)\b|<<|^\w+=(\S*|["'`$].*)$|[{(|]$/;

function commandsOf(script: string): string[] {
  const lines = script
    .replace(/\\\r?\n\s*/g, '')
    .split('\n')
    .map((line) => line.trim());
  return lines.some((line) => COMPOUND.test(line)) ? [] : lines.filter((line) => line && !PLUMBING.test(line));
}

/** The scripts at any depth, since each CI service nests its steps in its own way. */
function scriptsIn(value: unknown, inherited?: string): string[] {
  if (Array.isArray(value)) return value.flatMap((each) => scriptsIn(each, inherited));
  const table = recordOf(value);
  const folder =
    textOf(table['working-directory'] ?? recordOf(recordOf(table.defaults).run)['working-directory']) ?? inherited;
  return Object.entries(table).flatMap(([key, child]) => {
    if (key === 'with' || key === 'env' || SHIPS.test(key)) return [];
    const scripts = SCRIPT_KEYS.includes(key) ? textsOf(recordOf(child).command ?? child) : [];
    if (scripts.length === 0) return scriptsIn(child, folder);
    if (folder?.includes('${{')) return [];
    return commandsOf(scripts.join('\n')).map((command) => inFolder(folder ?? '.', command));
  });
}

export const inFolder = (folder: string, command: string): string =>
  /^\.\/?$/.test(folder) ? command : `(cd ${word(folder)} && ${command})`;

function checksChanges({ on }: Table, file: string): boolean {
  if (on === undefined) return true;
  const events = [...textsOf(listOf([on].flat())), ...Object.keys(recordOf(on))];
  return !SHIPS.test(file) && events.some((event) => CHECKING_EVENTS.includes(event));
}

/** What CI runs on a change. A file that does not parse is added to `errors`. */
export function ciCommands(repository: Project, errors: RepoFacts['errors']): Command[] {
  return repository.files
    .filter((file) => CI_FILE.test(file))
    .flatMap((file) => {
      try {
        const workflow = recordOf(parse(repository.read(file), { logLevel: 'error', merge: true }));
        const commands = checksChanges(workflow, file) ? scriptsIn(workflow) : [];
        return commands
          .filter((command) => !SHIPS.test(command.replaceAll('--release', '')))
          .map((command): Command => ({ purpose: 'ci', command, source: file }));
      } catch (error) {
        errors.push({ file, message: messageOf(error).split('\n')[0] ?? '' });
        return [];
      }
    });
}
