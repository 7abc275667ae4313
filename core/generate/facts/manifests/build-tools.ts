// The build systems of C, and the task runners that any language may use.
import { parse } from 'yaml';
import { recordOf } from '../../../base/lists';
import type { EntryPoint, ManifestReader, Project } from '../types';
import { commandIf, namedCommands } from './values';

const cPrograms = (project: Project): EntryPoint[] =>
  project.files
    .filter((path) => /^(src\/)?[^/]+\.c$/.test(path) && !path.includes('test'))
    .filter((path) => /^(int\s+)?main\s*\(/m.test(project.read(path)))
    .map((path) => ({ path, role: 'program' }));

const cmake: ManifestReader = {
  matches: /^CMakeLists\.txt$/,
  read: (text, project) => ({
    name: /^[ \t]*project\s*\(\s*"?([\w.-]+)/im.exec(text)?.[1],
    stack: ['CMake'],
    entryPoints: cPrograms(project),
    commands: [
      ['setup', 'cmake -S . -B build'],
      ['build', 'cmake --build build'],
      ...commandIf(/enable_testing|include\s*\(\s*CTest/i.test(text), 'test', 'ctest --test-dir build'),
    ],
  }),
};

const meson: ManifestReader = {
  matches: /^meson\.build$/,
  read: (text, project) => ({
    name: /^project\s*\(\s*'([^']+)/m.exec(text)?.[1],
    stack: ['Meson'],
    entryPoints: cPrograms(project),
    commands: [
      ['setup', 'meson setup build'],
      ['build', 'meson compile -C build'],
      ...commandIf(/\btest\s*\(|subdir\('tests?'\)/.test(text), 'test', 'meson test -C build'),
    ],
  }),
};

const autotools: ManifestReader = {
  matches: /^configure\.ac$/,
  read: (text, project) => ({
    name: /^AC_INIT\(\s*\[?([\w.-]+)/m.exec(text)?.[1],
    stack: ['Autotools'],
    entryPoints: cPrograms(project),
    commands: [
      ['setup', `${project.has('configure') ? '' : 'autoreconf -i && '}./configure`],
      ['build', 'make'],
      ...commandIf(project.has('Makefile.am'), 'test', 'make check'),
    ],
  }),
};

const make: ManifestReader = {
  matches: /^(GNUm|M|m)akefile$/,
  read(text, project) {
    const rules = [...text.matchAll(/^(\w[\w .-]*)::?(?![:=])/gm)];
    const targets = rules.flatMap(([, names = '']) => names.split(' ')).filter((name) => !name.includes('.'));
    const commands = namedCommands(targets, (name) => `make ${name}`);
    const isC = project.files.some((path) => /^(src\/)?[^/]+\.c$/.test(path));
    const needsDefault = isC && !commands.some(([purpose]) => purpose === 'build');
    return {
      stack: ['Make'],
      entryPoints: cPrograms(project),
      commands: [...commandIf(needsDefault, 'build', 'make'), ...commands],
    };
  },
};

const just: ManifestReader = {
  matches: /^\.?justfile$/i,
  read(text) {
    const recipes = [...text.matchAll(/^@?(\w[\w-]*)(?: [^:\n]*)?:(?!=)/gm)].map(([, name = '']) => name);
    return { stack: ['just'], commands: namedCommands(recipes, (name) => `just ${name}`) };
  },
};

const task: ManifestReader = {
  matches: /^Taskfile\.ya?ml$/,
  read(text) {
    const tasks = Object.keys(recordOf(recordOf(parse(text, { logLevel: 'error' })).tasks));
    return { stack: ['Task'], commands: namedCommands(tasks, (name) => `task ${name}`) };
  },
};

export const buildTools: ManifestReader[] = [cmake, meson, autotools, make, just, task];

/** These say nothing of how a project is built, so they never stand in for its manifest. */
export const sideTools: ManifestReader[] = [
  { matches: /^Dockerfile$/, read: () => ({ stack: ['Docker'], commands: [] }) },
  {
    matches: /^(docker-)?compose\.ya?ml$/,
    read: () => ({ stack: ['Docker Compose'], commands: [['run', 'docker compose up']] }),
  },
  {
    matches: /^\.pre-commit-config\.yaml$/,
    read: () => ({ stack: [], commands: [['lint', 'pre-commit run --all-files']] }),
  },
];
