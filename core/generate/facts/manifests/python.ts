import { parse } from 'smol-toml';
import { recordOf } from '../../../base/lists';
import type { Manifest, ManifestCommand, ManifestReader, Project, Purpose } from '../types';
import { commandIf, inRole, knownAmong, textOf, textsOf, withVersion, word } from './values';

const KNOWN = {
  django: 'Django',
  flask: 'Flask',
  fastapi: 'FastAPI',
  pydantic: 'Pydantic',
  sqlalchemy: 'SQLAlchemy',
  celery: 'Celery',
  click: 'Click',
  typer: 'Typer',
  numpy: 'NumPy',
  pandas: 'pandas',
  torch: 'PyTorch',
  pytest: 'pytest',
  ruff: 'Ruff',
  mypy: 'mypy',
};

/** A tool's command, and the files that show it is used. */
const TOOLS: [tool: string, purpose: Purpose, command: string, files: string[]][] = [
  ['pytest', 'test', 'pytest', ['pytest.ini', 'conftest.py', 'tests/conftest.py']],
  ['tox', 'test', 'tox', ['tox.ini']],
  ['nox', 'test', 'nox', ['noxfile.py']],
  ['ruff', 'lint', 'ruff check .', ['ruff.toml', '.ruff.toml']],
  ['flake8', 'lint', 'flake8', ['.flake8']],
  ['black', 'lint', 'black --check .', []],
  ['mypy', 'lint', 'mypy .', ['mypy.ini']],
];

const namesOf = (requirements: string[]): string[] =>
  requirements.flatMap((line) => /^\w[\w.-]*/.exec(line.trim().toLowerCase())?.[0] ?? []);

function toolCommands(project: Project, used: string[], prefix = ''): ManifestCommand[] {
  const tools = TOOLS.filter(([tool, , , files]) => used.includes(tool) || files.some((file) => project.has(file)));
  return [
    ...commandIf(project.has('manage.py'), 'run', `${prefix}python manage.py runserver`),
    ...tools.map(([, purpose, command]): ManifestCommand => [purpose, prefix + command]),
  ];
}

function pyproject(text: string, project: Project): Manifest {
  const toml = parse(text);
  const tool = recordOf(toml.tool);
  const poetry = recordOf(tool.poetry);
  const meta = { ...poetry, ...recordOf(toml.project) };
  const [extras, groups] = [recordOf(meta['optional-dependencies']), recordOf(toml['dependency-groups'])];
  const poetryGroups = Object.values(recordOf(poetry.group)).map((group) => recordOf(group).dependencies);
  const used = [
    ...namesOf([meta.dependencies, ...Object.values(extras), ...Object.values(groups)].flatMap(textsOf)),
    ...[tool, poetry.dependencies, poetry['dev-dependencies'], ...poetryGroups].flatMap((each) =>
      Object.keys(recordOf(each)),
    ),
  ];
  const manager = ['uv', 'poetry', 'pdm'].find((each) => project.has(`${each}.lock`) || each in tool);
  const extra = ['dev', 'test', 'tests'].find((each) => each in extras);
  const pip = `pip install -e ${word(extra ? `.[${extra}]` : '.')}`;
  const setup = manager === 'uv' ? 'uv sync' : manager ? `${manager} install` : pip;
  const prefix = manager ? `${manager} run ` : '';
  const scripts = Object.entries(recordOf(meta.scripts));
  const name = textOf(meta.name);
  return {
    name,
    description: textOf(meta.description),
    install: name && `pip install ${word(name)}`,
    stack: [
      withVersion('Python', meta['requires-python'] ?? recordOf(poetry.dependencies).python),
      ...textsOf(manager),
      ...knownAmong(used, KNOWN),
    ],
    entryPoints: scripts.flatMap(([script, target]) => inRole(`command ${script}`, textsOf(target))),
    commands: [
      // A file that only configures tools is nothing to install.
      ...commandIf(name ?? manager, 'setup', setup),
      ...scripts.map(([script]): ManifestCommand => ['run', prefix + word(script)]),
      ...toolCommands(project, used, prefix),
    ],
  };
}

/** setup.py is a program, so only its literal arguments are read. */
function setuptools(text: string, project: Project, file: string): Manifest {
  const quoted = file === 'setup.py' ? String.raw`["']([^"'\n]+)["']\s*[,)]` : '(.+)';
  const value = (key: string): string | undefined =>
    new RegExp(String.raw`(?:^|[(,])[ \t]{0,16}${key}[ \t]*=[ \t]*${quoted}`, 'm').exec(text)?.[1]?.trim();
  const name = value('name');
  const scripts = [...text.matchAll(/(?<=["'\s])([\w-]+) ?= ?([\w.]+:\w+)(?=["'\s])/g)];
  return {
    name,
    description: value('description'),
    install: name && `pip install ${word(name)}`,
    stack: [withVersion('Python', value('python_requires'))],
    entryPoints: scripts.map(([, script, path = '']) => ({ path, role: `command ${script}` })),
    commands: [...commandIf(name ?? file === 'setup.py', 'setup', 'pip install -e .'), ...toolCommands(project, [])],
  };
}

function requirements(text: string, project: Project, file: string): Manifest {
  const used = namesOf(text.split('\n'));
  const setup = file === 'Pipfile' ? 'pipenv install --dev' : `pip install -r ${word(file)}`;
  return { stack: knownAmong(used, KNOWN), commands: [['setup', setup], ...toolCommands(project, used)] };
}

export const python: ManifestReader[] = [
  { matches: /^pyproject\.toml$/, read: pyproject },
  { matches: /^setup\.(py|cfg)$/, read: setuptools },
  { matches: /^(requirements([-_](dev|tests?))?\.txt|Pipfile)$/, read: requirements },
];
