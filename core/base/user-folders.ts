import { homedir } from 'node:os';
import { join } from 'node:path';

function userFolder(windows: string | undefined, xdg: string | undefined, places: [string, string, string]): string {
  const [onWindows, onMac, elsewhere] = places;
  if (process.platform === 'win32') return join(windows || join(homedir(), 'AppData', onWindows), 'galley');
  if (process.platform === 'darwin') return join(homedir(), 'Library', onMac, 'galley');
  return join(xdg || join(homedir(), elsewhere), 'galley');
}

export function configFolder(): string {
  const { env } = process;
  return (
    env.GALLEY_CONFIG_DIR || userFolder(env.APPDATA, env.XDG_CONFIG_HOME, ['Roaming', 'Application Support', '.config'])
  );
}

export function cacheFolder(): string {
  const { env } = process;
  return env.GALLEY_CACHE_DIR || userFolder(env.LOCALAPPDATA, env.XDG_CACHE_HOME, ['Local', 'Caches', '.cache']);
}
