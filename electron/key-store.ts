// The model's key, encrypted with a secret that the system's key store holds.
import { app, safeStorage } from 'electron';
import { existsSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { UserError } from '../core/model/errors';
import type { KeyRequest } from './channels';

const file = (): string => join(app.getPath('userData'), 'model-key');

/** With no keyring on Linux, Chromium falls back on a password that everyone knows. */
const isSafe = (): boolean =>
  safeStorage.isEncryptionAvailable() &&
  (process.platform !== 'linux' || safeStorage.getSelectedStorageBackend() !== 'basic_text');

function read(origin: string): string | undefined {
  // The file comes first, because asking the key store may prompt for a password.
  if (!existsSync(file()) || !isSafe()) return undefined;
  try {
    const saved = JSON.parse(safeStorage.decryptString(readFileSync(file()))) as { origin: string; key: string };
    return saved.origin === origin ? saved.key : undefined;
  } catch {
    // It was encrypted under another login. The settings then show no key, and it can be given again.
    return undefined;
  }
}

export function answerKeyRequest(request: KeyRequest): string | undefined {
  if (request.action === 'read') return read(request.origin);
  if (request.action === 'clear') return void rmSync(file(), { force: true });
  if (!isSafe())
    throw new UserError('This system has no key store, so the key was not saved. Set GALLEY_MODEL_KEY instead.');
  const { origin, key } = request;
  writeFileSync(file(), safeStorage.encryptString(JSON.stringify({ origin, key })), { mode: 0o600 });
  return undefined;
}
