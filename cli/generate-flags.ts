import { InvalidArgumentError, Option, type Command } from 'commander';
import { LLMS_STRATEGIES, REFERENCE_GROUPINGS, REFERENCE_TARGETS, type GeneratorName } from '../core/model/generators';

const collect = (value: string, earlier: string[] = []): string[] => [...earlier, value];

function wholeNumber(value: string): number {
  if (!/^[1-9]\d*$/.test(value)) throw new InvalidArgumentError('Give a whole number above 0.');
  return Number(value);
}

export function addGenerateCommands(program: Command): void {
  const generate = program.command('generate').description('write docs from code');
  const generator = (name: GeneratorName, description: string, out: string): Command =>
    generate
      .command(name)
      .description(description)
      .argument('[dir]', 'the folder (default: the current one)')
      .option('--out <path>', `${out}, inside the folder`)
      .option('--dry-run', 'print the diff and write nothing')
      .option('--force', 'also replace a file that Galley did not generate')
      .option('--json', 'print the result as JSON')
      .action(async (dir, flags) => (await import('./commands/generate')).runGenerate(name, dir, flags));

  const withModel = (command: Command): Command =>
    command
      .option('--model', 'have the configured model write prose. With --dry-run, print what would be sent')
      .option('--language <name>', 'the language that the model writes in');

  withModel(generator('reference', 'an API reference, with its navigation', 'the folder to write'))
    .addOption(new Option('--target <name>', 'the platform').choices(REFERENCE_TARGETS))
    .addOption(new Option('--group-by <what>', 'what a page holds').choices(REFERENCE_GROUPINGS))
    .option('--source-url <url>', "what a file's path is appended to, for source links");
  withModel(generator('readme', 'a README: overview, commands, API tables and coverage', 'the file to write'));
  generator('llms', 'code as one file for a language model, or llms.txt for a docs site', 'the file or folder to write')
    .addOption(
      new Option('--kind <kind>', 'what the folder is, where detection gets it wrong').choices(['code', 'docs']),
    )
    .option('--max-tokens <count>', 'the budget for the file', wholeNumber)
    .addOption(new Option('--strategy <name>', 'one level of detail for all files, or auto').choices(LLMS_STRATEGIES))
    .option('--core <glob>', 'files that stay whole (repeatable)', collect)
    .option('--include <glob>', 'only these files (repeatable)', collect)
    .option('--exclude <glob>', 'not these files (repeatable)', collect)
    .option('--no-tree', 'leave out the tree of files')
    .option('--no-git', 'leave out the branch and the latest commits')
    .option('--base-url <url>', "a docs site's address, for its links");
  generator('agents', 'an AGENTS.md: stack, layout, entry points and commands', 'the file to write');
  const since = ['--since <rev>', 'the revision after which code is new (default: the latest tag)'] as const;
  generator('changelog', 'Keep a Changelog entries for the changes to the public API', 'the file to write').option(
    ...since,
  );
  generator('comments', 'doc comments for new or changed public functions', 'the source file or folder to work on')
    .option(...since)
    .addOption(new Option('--all', 'every public function, however old').conflicts('since'));
}
