import { useEffect } from 'react';
import { useHistory } from '../workspace/store';
import { usePages } from './store';

const PAUSE_MS = 300;

/** Runs `load` while a view is shown: at first, and after pages or the history change, one run at a time. */
export function useLive(load: () => Promise<unknown>): void {
  useEffect(() => {
    let shown = true;
    let due = false;
    let busy = false;
    async function refresh(): Promise<void> {
      due = true;
      if (busy) return;
      busy = true;
      while (due && shown) {
        due = false;
        await load();
        await new Promise((resolve) => setTimeout(resolve, PAUSE_MS));
      }
      busy = false;
    }
    void refresh();
    const unsubscribes = [
      usePages.subscribe((now, before) => now.pages !== before.pages && void refresh()),
      useHistory.subscribe(() => void refresh()),
    ];
    return () => {
      shown = false;
      for (const unsubscribe of unsubscribes) unsubscribe();
    };
  }, [load]);
}
