// The entry of the utility process: the only part of the desktop app that reads or writes a repo.
import { replyOf } from '../core/api/host';
import { createApi } from '../core/api/server';
import type { FromCore, ToCore } from './channels';

const post = (message: FromCore): void => process.parentPort.postMessage(message);
const api = createApi({ sampleDir: process.argv[2], emit: (event) => post({ kind: 'event', event }) });
const running = new Set<Promise<unknown>>();

async function close(): Promise<void> {
  await replyOf(api.close());
  await Promise.all(running);
  process.exit(0);
}

process.parentPort.on('message', async ({ data }: { data: ToCore }) => {
  if (data.kind === 'close') return close();
  const reply = replyOf(api.call(data.call.method, data.call.params));
  running.add(reply);
  post({ kind: 'reply', id: data.id, reply: await reply });
  running.delete(reply);
});
