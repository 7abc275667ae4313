const ALIASES = {
  javascript: ['js', 'mjs', 'cjs', 'node', 'nodejs'],
  typescript: ['ts', 'mts', 'cts'],
  python: ['py', 'py3', 'python3', 'pycon'],
  shell: ['sh', 'bash', 'zsh', 'console', 'shell-session', 'shellsession', 'sh-session', 'shellscript', 'terminal'],
};

export type RunnableLanguage = keyof typeof ALIASES;

const NAMES = new Map(Object.entries(ALIASES).flatMap(([name, tags]) => tags.map((tag) => [tag, name])));

/** One name for all the ways to tag a fence. */
export function languageOf(tag: string): string {
  const name = tag.toLowerCase() || 'text';
  return NAMES.get(name) ?? name;
}

export const isRunnable = (language: string): language is RunnableLanguage => Object.hasOwn(ALIASES, language);
