import { CALL_PATH, EVENTS_PATH, readLaunchFragment, type HostEvent, type Reply } from '../../core/api/host';
import type { Transport } from './transport';

const TOKEN_KEY = 'galley.token';
const UNREACHABLE =
  'Galley is not running. Start it again with galley review --web, and open the address that it prints.';

export function webTransport(): Transport {
  // The token leaves the address bar, so that it is not shared by accident, and stays with the tab for a reload.
  const launch = readLaunchFragment(location.hash);
  if (launch) sessionStorage.setItem(TOKEN_KEY, launch.token);
  history.replaceState(null, '', location.pathname);
  addEventListener('hashchange', () => location.reload());
  const token = sessionStorage.getItem(TOKEN_KEY) ?? '';

  const events = new EventSource(`${EVENTS_PATH}?token=${encodeURIComponent(token)}`);
  // Calls wait for the stream, or the events that they cause would be missed.
  const listening = new Promise((resolve) => {
    events.addEventListener('open', resolve);
    events.addEventListener('error', resolve);
  });

  return {
    async call(method, params) {
      await listening;
      try {
        const response = await fetch(CALL_PATH, {
          method: 'POST',
          headers: { Authorization: `Bearer ${token}`, 'Content-Type': 'application/json' },
          body: JSON.stringify({ method, params }),
        });
        return (await response.json()) as Reply;
      } catch {
        return { ok: false, error: { name: 'UserError', message: UNREACHABLE } };
      }
    },
    onEvent(listener) {
      events.addEventListener('message', ({ data }: MessageEvent<string>) => listener(JSON.parse(data) as HostEvent));
    },
    onConnection(listener) {
      let lost = false;
      events.addEventListener('error', () => {
        lost = true;
        listener('lost');
      });
      events.addEventListener('open', () => {
        if (lost) listener('restarted');
        lost = false;
      });
    },
    onOpenFolder(listener) {
      if (launch?.from) listener({ from: launch.from, to: launch.to, task: launch.task });
    },
  };
}
