// What the reviewer has opened. It is shared by title, so that both panes show the same tab of the same example.
import { create } from 'zustand';

interface PreviewState {
  /** The latest first. */
  chosenTabs: string[];
  toggled: ReadonlyMap<string, boolean>;
  /** A place that a link asked for, until its page is on screen. */
  wanted?: { page: string; fragment: string };
}

const TABS_REMEMBERED = 50;

export const usePreview = create<PreviewState>(() => ({ chosenTabs: [], toggled: new Map() }));

export function chooseTab(title: string): void {
  usePreview.setState(({ chosenTabs }) => ({
    chosenTabs: [title, ...chosenTabs.filter((other) => other !== title)].slice(0, TABS_REMEMBERED),
  }));
}

export function toggleAccordion(title: string, open: boolean): void {
  usePreview.setState(({ toggled }) => ({ toggled: new Map(toggled).set(title, open) }));
}
