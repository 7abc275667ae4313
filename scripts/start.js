// `npm start [-- DIR --to DIR --web]`
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { outDir } from './paths.js';
import { installAndBuild } from './prepare.js';

installAndBuild();

const bin = join(outDir, 'cli/galley.js');
// npm runs scripts in the package's folder, but a relative DIR is meant from where the user typed it.
process.chdir(process.env.INIT_CWD ?? '.');
process.argv.splice(1, 1, bin, 'review');
await import(pathToFileURL(bin).href);
