// The entry of the utility process: the only part of the desktop app that reads or writes a repo.
import type { KeyStore } from '../core/api/contract';
import { replyOf, type Reply } from '../core/api/host';
import { createApi } from '../core/api/server';
import { UserError } from '../core/model/errors';
import type { FromCore, KeyRequest, ToCore } from './channels';

const post = (message: FromCore): void => process.parentPort.postMessage(message);
/** Main answers in the order that it was asked. */
const awaitingKeys: ((reply: Reply) => void)[] = [];

async function askKeyStore(request: KeyRequest): Promise<string | undefined> {
  post({ kind: 'key', request });
  const reply = await new Promise<Reply>((resolve) => awaitingKeys.push(resolve));
  if (!reply.ok) throw new UserError(reply.error.message);
  return reply.value as string | undefined;
}

const keyStore: KeyStore = {
  read: (origin) => askKeyStore({ action: 'read', origin }),
  write: (origin, key) => askKeyStore({ action: 'write', origin, key }),
  clear: () => askKeyStore({ action: 'clear' }),
};
const api = createApi({ sampleDir: process.argv[2], keyStore, emit: (event) => post({ kind: 'event', event }) });
const running = new Set<Promise<unknown>>();

async function close(): Promise<void> {
  await replyOf(api.close());
  await Promise.all(running);
  process.exit(0);
}

process.parentPort.on('message', async ({ data }: { data: ToCore }) => {
  if (data.kind === 'close') return close();
  if (data.kind === 'key') return awaitingKeys.shift()?.(data.reply);
  const reply = replyOf(api.call(data.call.method, data.call.params));
  running.add(reply);
  post({ kind: 'reply', id: data.id, reply: await reply });
  running.delete(reply);
});
