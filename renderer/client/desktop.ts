import type { Bridge } from '../../core/api/host';
import type { Transport } from './transport';

declare global {
  interface Window {
    galley?: Bridge;
  }
}

/** Undefined in a browser. */
export const desktop = window.galley;

export function desktopTransport(bridge: Bridge): Transport {
  return {
    call: (method, params) => bridge.call(method, params),
    onEvent: (listener) => bridge.onEvent(listener),
    onConnection: (listener) => bridge.onCoreRestart(() => listener('restarted')),
    onOpenFolder: (listener) => bridge.onOpenFolder(listener),
  };
}
