import { existsSync, statSync } from 'node:fs';
import { dirname, join, resolve } from 'node:path';
import { fileURLToPath } from 'node:url';
import { launchFragment, type StartFolder } from '../../core/api/host';
import { isZip } from '../../core/files/folder';
import { UserError } from '../../core/model/errors';
import { runDesktop } from '../web/desktop';

// Every chunk of the built CLI sits in cli/, beside main/, renderer/ and resources/.
const buildDir = dirname(dirname(fileURLToPath(import.meta.url)));
const rendererDir = join(buildDir, 'renderer');

interface ReviewOptions {
  to?: string;
  check?: boolean;
  drift?: boolean;
  web?: boolean;
}

function startFolder(dir: string | undefined, { to, check, drift }: ReviewOptions): StartFolder | undefined {
  const task = drift ? 'drift' : check ? 'check' : undefined;
  if (dir === undefined && to === undefined && !task) return undefined;
  const from = resolve(dir ?? '.');
  if (!isZip(from) && !statSync(from, { throwIfNoEntry: false })?.isDirectory()) {
    throw new UserError(`${dir} is not a folder. Name the folder or the zip that holds your docs.`);
  }
  return { from, to: to === undefined ? undefined : resolve(to), task };
}

async function serveUntilStopped(folder: StartFolder | undefined): Promise<void> {
  const { startWebServer } = await import('../web/server');
  const server = await startWebServer({ rendererDir, sampleDir: join(buildDir, 'resources/sample') });
  const stopped = new Promise((stop) => process.once('SIGINT', stop).once('SIGTERM', stop));
  console.error('Open this address in a browser on this machine. Ctrl+C stops Galley.');
  console.log(`${server.origin}/${launchFragment({ token: server.token, ...folder })}`);
  await stopped;
  await server.close();
}

export async function runReview(dir: string | undefined, options: ReviewOptions): Promise<void> {
  const folder = startFolder(dir, options);
  if (!existsSync(join(rendererDir, 'index.html'))) throw new UserError('The app is not built. Run `npm run build`.');
  if (!options.web) {
    const unavailable = await runDesktop(join(buildDir, 'main/index.js'), folder);
    if (!unavailable) return;
    console.error(`${unavailable.reason}, so Galley serves its web UI instead.`);
  }
  await serveUntilStopped(folder);
}
