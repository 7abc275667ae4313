import { create } from 'zustand';
import { persist } from 'zustand/middleware';

export type Theme = 'light' | 'dark';
export type ThemeChoice = Theme | 'system';

interface ThemeState {
  choice: ThemeChoice;
  system: Theme;
}

const prefersDark = matchMedia('(prefers-color-scheme: dark)');
const systemTheme = (): Theme => (prefersDark.matches ? 'dark' : 'light');

export const useTheme = create<ThemeState>()(
  persist((): ThemeState => ({ choice: 'system', system: systemTheme() }), {
    name: 'galley.theme',
    partialize: ({ choice }) => ({ choice }),
  }),
);

export function chooseTheme(choice: ThemeChoice): void {
  useTheme.setState({ choice });
}

/** Calls `show` with the theme in force, now and whenever it changes. */
export function watchTheme(show: (theme: Theme) => void): () => void {
  const update = ({ choice, system }: ThemeState): void => show(choice === 'system' ? system : choice);
  update(useTheme.getState());
  return useTheme.subscribe(update);
}

export function startTheme(): void {
  prefersDark.addEventListener('change', () => useTheme.setState({ system: systemTheme() }));
  watchTheme((theme) => (document.documentElement.dataset.theme = theme));
}
