import type { Call, Events } from '../../core/api/contract';
import { messageOf } from '../../core/model/errors';
import { desktop } from './desktop';
import type { Transport } from './transport';
import { webTransport } from './web';

export const transport: Transport = desktop
  ? { ...desktop, onConnection: (listener) => desktop?.onCoreRestart(() => listener('restarted')) }
  : webTransport();

export const call = (async (method: string, params?: unknown): Promise<unknown> => {
  const reply = await transport.call(method, params);
  if (reply.ok) return reply.value;
  throw Object.assign(new Error(reply.error.message), { name: reply.error.name });
}) as Call;

export function onEvent<Name extends keyof Events>(name: Name, listener: (payload: Events[Name]) => void): void {
  transport.onEvent((event) => {
    if (event.name === name) listener(event.payload as Events[Name]);
  });
}

export function wasCancelled(error: unknown): boolean {
  return error instanceof Error && error.name === 'CancelledError';
}

/** Runs `load`, and leaves in the store why it failed, unless it was cancelled. */
export async function loadInto(
  store: { setState(state: { loadError: string }): void },
  load: () => Promise<void>,
): Promise<void> {
  try {
    await load();
  } catch (error) {
    if (!wasCancelled(error)) store.setState({ loadError: messageOf(error) });
  }
}
