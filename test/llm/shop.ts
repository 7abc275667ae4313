// A small repository, and a model that is set up to talk about it.
import { afterEach, vi } from 'vitest';
import { scanFolder } from '../../core/code';
import { Folder } from '../../core/files/folder';
import { openModel, proposeEdits, writeModelSettings } from '../../core/llm';
import { tempFolder } from '../support/folders';
import { startModel } from './server';

afterEach(() => vi.unstubAllEnvs());

export const PAGE =
  '# Guide\n\n## Connecting\n\nCall `connect` first. It waits a while.\n\n## Closing\n\nCall it last.\n';
export const SHOP = {
  'shop/client.py': `def connect(host, timeout=30, mode="fast"):
    """Opens a connection."""
    return Client(host, timeout, retry_count=5)


class Client:
    def send(self, order):
        return order


def shut_down():
    pass
`,
  'docs/guide.md': PAGE,
};

export async function setUp(handler: Parameters<typeof startModel>[0], { settings = {}, files = {}, ...options } = {}) {
  const { url, seen } = await startModel(handler);
  const home = tempFolder();
  vi.stubEnv('GALLEY_CONFIG_DIR', home);
  vi.stubEnv('GALLEY_CACHE_DIR', home);
  for (const name of ['GALLEY_MODEL_URL', 'GALLEY_MODEL', 'GALLEY_SMALL_MODEL', 'GALLEY_MODEL_KEY'])
    vi.stubEnv(name, '');
  writeModelSettings({ endpoint: url, models: ['large'], ...settings });
  const folder = new Folder(tempFolder({ ...SHOP, ...files }));
  const model = openModel(options)!;
  const run = async (...tasks: object[]) =>
    proposeEdits(
      model,
      { folder, scan: await scanFolder(folder) },
      (tasks.length > 0 ? tasks : [{}]).map((task) => ({
        ...{ kind: 'stale' as const, path: 'docs/guide.md', text: PAGE, line: 5, reasons: ['It changed.'] },
        ...task,
      })),
    );
  return { url, seen, home, folder, model, run };
}
