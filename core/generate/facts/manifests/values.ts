// A manifest may hold anything, so each value is taken only if it has the expected type.
import type { EntryPoint, ManifestCommand, Purpose } from '../types';

export type Table = Record<string, unknown>;

export const textOf = (value: unknown): string | undefined =>
  typeof value === 'string' && value.trim() !== '' ? value.trim() : undefined;

export const textsOf = (value: unknown): string[] => [value].flat().flatMap((each) => textOf(each) ?? []);

/** One word of a shell command. */
export const word = (text: string): string =>
  /^[\w@%+=:,./-]+$/.test(text) ? text : `'${text.replaceAll("'", "'\\''")}'`;

export const withVersion = (tool: string, version: unknown): string => [tool, ...textsOf(version)].join(' ');

export const when = <T>(condition: unknown, ...items: T[]): T[] => (condition ? items : []);

export const commandIf = (condition: unknown, ...command: ManifestCommand): ManifestCommand[] =>
  when(condition, command);

export const inRole = (role: string, paths: string[]): EntryPoint[] => paths.map((path) => ({ path, role }));

/** The labels of the well-known packages among some dependencies. */
export function knownAmong(dependencies: Iterable<string>, labels: Record<string, string>): string[] {
  const names = new Set(dependencies);
  return Object.entries(labels).flatMap(([name, label]) => when(names.has(name), label));
}

const PURPOSES: [Purpose, RegExp][] = [
  ['lint', /^(lint|format|fmt|prettier|eslint|type-?check|check[:_-](types?|format|style)|types|tsc|vet|clippy|mypy)$/],
  ['test', /^(tests?|check|e2e|cover(age)?|spec)$/],
  ['setup', /^(setup|bootstrap|deps|init|venv|install[:_-](deps|dev))$/],
  ['build', /^(build|compile|all)$/],
  ['run', /^(start|dev|run|serve|preview)$/],
  ['ci', /^(ci|verify|validate)$/],
];

/** What a script or a make target is for, by its name or the first part of it, as in `test:unit`. */
function purposeOf(name: string): Purpose | undefined {
  const by = (text = ''): Purpose | undefined => PURPOSES.find(([, pattern]) => pattern.test(text))?.[0];
  // `serve-docs` does not run the project.
  if (/[:_-](docs?|website)$/.test(name)) return undefined;
  return by(name) ?? by(name.split(/[:_-]/)[0]);
}

export function namedCommands(names: Iterable<string>, command: (name: string) => string): ManifestCommand[] {
  return [...new Set(names)].flatMap((name): ManifestCommand[] => {
    const purpose = purposeOf(name);
    return purpose ? [[purpose, command(word(name))]] : [];
  });
}
