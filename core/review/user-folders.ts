import { homedir } from 'node:os';
import { join } from 'node:path';

function userFolder(override: string | undefined, places: { windows: string; mac: string; other: string }): string {
  if (override) return override;
  if (process.platform === 'win32') return join(places.windows, 'galley');
  return join(process.platform === 'darwin' ? places.mac : places.other, 'galley');
}

export function configFolder(): string {
  return userFolder(process.env.GALLEY_CONFIG_DIR, {
    windows: process.env.APPDATA || join(homedir(), 'AppData', 'Roaming'),
    mac: join(homedir(), 'Library', 'Application Support'),
    other: process.env.XDG_CONFIG_HOME || join(homedir(), '.config'),
  });
}

export function cacheFolder(): string {
  return userFolder(process.env.GALLEY_CACHE_DIR, {
    windows: process.env.LOCALAPPDATA || join(homedir(), 'AppData', 'Local'),
    mac: join(homedir(), 'Library', 'Caches'),
    other: process.env.XDG_CACHE_HOME || join(homedir(), '.cache'),
  });
}
