import type { Bridge } from '../../core/api/host';

declare global {
  interface Window {
    galley?: Bridge;
  }
}

/** Undefined in a browser. */
export const desktop = window.galley;
