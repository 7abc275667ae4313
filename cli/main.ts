import { Command, CommanderError, Option } from 'commander';
import { UserError } from '../core/model/errors';
import { version } from '../package.json';
import { addGenerateCommands } from './generate-flags';

// Each command's module is loaded only when it runs, so that start-up stays quick.
const program = new Command('galley')
  .description('Review every machine-made change to a docs repo before it is committed.')
  .version(version)
  .showHelpAfterError('Run it with --help to see what it takes.')
  .exitOverride();

const STATS = ['--stats', 'say how many files came from the cache, and how many a worker prepared'] as const;

const withFolders = (command: Command): Command =>
  command
    .option('--from <dir>', 'the folder or zip that holds the old site (default: the current folder)')
    .option('--to <dir>', 'the target folder (default: mintlify/ inside it, or NAME-mintlify/ beside a zip)');

program
  .command('review')
  .description('open the app')
  .argument('[dir]', 'the folder or zip that holds the old site')
  .option('--to <dir>', 'the target folder')
  .addOption(new Option('--check', 'check the folder in place and review the fixes, with no migration').conflicts('to'))
  .addOption(new Option('--drift', 'review the docs that the code has made stale').conflicts(['to', 'check']))
  .option('--web', 'serve the app on loopback and print its address')
  .action(async (dir, options) => (await import('./commands/review')).runReview(dir, options));

withFolders(program.command('migrate'))
  .description('write the output, with stored decisions applied and pending changes as proposed')
  .argument('[paths...]', 'source pages, or folders of them')
  .option('--all', 'every page')
  .option('--source <name>', 'the source platform, where detection gets it wrong')
  .option('--target <name>', 'the target platform (default: mintlify)')
  .option('--dry-run', 'print the diff and write nothing')
  .option('--force', 'also replace pages that are up to date, migrated by hand or not held by git')
  .option('--trust', "run the site's own config to read what it computes")
  .option('--json', 'print the result as JSON')
  .option(...STATS)
  .action(async (paths, options) => (await import('./commands/migrate')).runMigrate(paths, options));

withFolders(program.command('slug-map'))
  .description('regenerate slug-map.csv, and resolve git conflicts in it, the navigation and the redirects')
  .option('--new-base <url>', 'the address of the new site, for the new_url column')
  .action(async (options) => (await import('./commands/slug-map')).runSlugMap(options));

withFolders(program.command('status'))
  .description('say what is undecided, stale, failing or unchecked')
  .option('--json', 'print the result as JSON')
  .option(...STATS)
  .action(async (options) => (await import('./commands/status')).runStatus(options));

withFolders(program.command('report'))
  .description('write progress, proofs, open findings and comments as one HTML file')
  .argument('[file]', 'where to write it (default: .galley/report.html in the target)')
  .option('--check', 'report on the review of `galley review --check`')
  .action(async (file, options) => (await import('./commands/report')).runReport(file, options));

program
  .command('check')
  .description('check any folder of docs')
  .argument('[dir]', 'the folder (default: the current one)')
  .option('--fix', 'apply the fixes that are safe')
  .addOption(new Option('--format <name>', 'the output').choices(['text', 'json', 'sarif', 'github']).default('text'))
  .option('--baseline <file>', 'the known findings to leave out (default: .galley-baseline.json in the folder)')
  .option('--no-baseline', 'report the known findings too')
  .option('--update-baseline', 'record every present finding as known')
  .option('--external', 'also ask other sites whether their links work')
  .option('--fail-on-fixme', 'count a FIXME comment as an error')
  .option('--list', 'list the checks')
  .option('--explain <id>', "print a check's help")
  .action(async (dir, options) => (await import('./commands/check')).runCheck(dir, options));

addGenerateCommands(program);

program
  .command('scan')
  .description('list the public API of the code in a folder, and how much of it is documented')
  .argument('[dir]', 'the folder (default: the current one)')
  .option('--json', 'print symbols, errors, modules and coverage as JSON')
  .option('--min-coverage <percent>', 'exit with 1 if a smaller share of the symbols is documented')
  .option('--no-cache', 'parse every file again, and store nothing')
  .action(async (dir, options) => (await import('./commands/scan')).runScan(dir, options));

program
  .command('drift')
  .description('find the sections of docs that changes to the code have made stale')
  .argument('[dir]', 'the folder (default: the current one)')
  .option('--since <rev>', "compare from this commit, whatever each page's generated_at")
  .addOption(new Option('--staged', 'compare HEAD with the staged files').conflicts('fix'))
  .option('--fix', 'apply the repairs that are safe')
  .option('--dismiss <ids...>', 'keep these alerts away until their code changes again')
  .addOption(new Option('--model', 'have the configured model propose edits of stale sections').conflicts('staged'))
  .option('--language <name>', 'the language that the model writes in')
  .addOption(new Option('--dry-run', 'with --model: print what would be sent').conflicts(['fix', 'dismiss', 'pr']))
  .addOption(
    new Option('--pr', 'push the repairs, and open or update one pull request').conflicts([
      'staged',
      'fix',
      'dismiss',
      'dryRun',
    ]),
  )
  .option('--base <branch>', 'the branch that the pull request merges into (default: the current one)')
  .option('--json', 'print the result as JSON')
  .action(async (dir, options) => (await import('./commands/drift')).runDrift(dir, options));

const hook = program.command('hook').description('run drift on the staged files before each commit');
hook
  .command('install')
  .description("add it to git's pre-commit hook, keeping what is there")
  .argument('[dir]', 'the folder that drift looks at (default: the current one)')
  .option('--block', 'stop the commit on a HIGH or CRITICAL alert')
  .action(async (dir, options) => (await import('./commands/hook')).runHookInstall(dir, options));
hook
  .command('uninstall')
  .description('take it out again')
  .argument('[dir]', 'a folder of the repository (default: the current one)')
  .action(async (dir) => (await import('./commands/hook')).runHookUninstall(dir));

const feedback = program.command('feedback').description("work with reviewers' comments");
withFolders(feedback.command('export'))
  .description('write the open comments as Markdown')
  .argument('[file]', 'where to write them (default: standard output)')
  .option('--resolved', 'include the resolved comments, marked as such')
  .option('--check', 'the comments made in `galley review --check`')
  .action(async (file, options) => (await import('./commands/feedback')).runFeedbackExport(file, options));
withFolders(feedback.command('import'))
  .description('add the comments of a feedback file to the review')
  .argument('<file>', 'the feedback file')
  .option('--check', 'add them to the review of `galley review --check`')
  .action(async (file, options) => (await import('./commands/feedback')).runFeedbackImport(file, options));
withFolders(feedback.command('address'))
  .description('have the configured model propose edits for the open comments')
  .option('--check', 'the comments made in `galley review --check`')
  .option('--code <dir>', 'the code to hold the edits against (default: the opened folder)')
  .option('--language <name>', 'the language that the model writes in')
  .option('--dry-run', 'print what would be sent, and send nothing')
  .option('--json', 'print the result as JSON')
  .action(async (options) => (await import('./commands/address')).runAddress(options));

program
  .command('snippets')
  .description('list the fenced examples in docs, or run them')
  .argument('[dir]', 'the folder of docs (default: the current one)')
  .option('--lang <names>', 'only these languages, with commas between')
  .option('--run', 'run the JavaScript, TypeScript, Python and shell examples. This is not a sandbox')
  .option('--env-file <file>', 'the variables to give them, beside PATH and HOME')
  .option('--timeout <seconds>', 'the time limit of each example', '10')
  .option('--json', 'print the result as JSON')
  .action(async (dir, options) => (await import('./commands/snippets')).runSnippets(dir, options));

program
  .command('mcp')
  .description('serve an agent over MCP on stdio: it can read and propose, and decides nothing')
  .argument('[dir]', 'the folder to open (default: the current one)')
  .option('--to <dir>', "the migration's target folder, for status and feedback")
  .action(async (dir, options) => (await import('./commands/mcp')).runMcp(dir, options));

// `galley status | head` is no failure.
process.stdout.on('error', (error: NodeJS.ErrnoException) => {
  if (error.code === 'EPIPE') return;
  console.error(`galley: the output cannot be written (${error.message}).`);
  process.exit(2);
});

try {
  await program.parseAsync();
} catch (error) {
  // Commander has already said what was wrong, or printed the help that was asked for.
  if (error instanceof UserError) console.error(`galley: ${error.message}`);
  else if (!(error instanceof CommanderError))
    console.error('galley: an unexpected error stopped this command.', error);
  process.exitCode = error instanceof CommanderError && error.exitCode === 0 ? 0 : 2;
}
