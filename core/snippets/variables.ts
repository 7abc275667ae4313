// The environment variables that an example cannot do without: it reads them, and never sets, tests or defaults them.
import type { RunnableLanguage } from './languages';

const NAME = '[A-Za-z_]\\w*';

/** Each pattern first matches what is not code, so that a read is only found outside it. */
const NODE_READ = new RegExp(
  String.raw`//.*|/\*[^]*?\*/|'(?:[^'\\\n]|\\.)*'|"(?:[^"\\\n]|\\.)*"` +
    String.raw`|\bprocess\.env(?:\.(${NAME})\b(?!\()|\[['"](${NAME})['"]\])`,
  'g',
);
const NODE_DESTRUCTURING = /\{([^{}]*)\}\s*=\s*process\.env\b(?![.[])/g;
const PYTHON_READ = new RegExp(
  String.raw`#.*|"""[^]*?"""|(?<!f)'(?:[^'\\\n]|\\.)*'|(?<!f)"(?:[^"\\\n]|\\.)*"` +
    String.raw`|\b(?:os\.)?(?:environ\[['"](${NAME})['"]\]|(?:getenv|environ\.get)\(['"](${NAME})['"]\))`,
  'g',
);
const OPTIONAL_BEFORE = /(\b(if|while|not|typeof|assert[\w.]*)[\s(]*|!|[=!]=\s*)$/;
const OPTIONAL_AFTER = /^\s*(\|\||\?|&&|[=!]=|=(?!>)|(or|and|is|if)\b)/;
const CONTEXT = 40;

const SHELL_TEXT = /\\[^]|<<-?\s*['"](\w+)['"][^]*?\n\s*\1\b|'[^']*'|"(?:[^"\\]|\\[^])*"|(?<!\S)#.*/g;
const SHELL_READ = /\\[^]|\$\{?([A-Z_][A-Z\d_]+)\b(:?[-=+])?/g;
const SHELL_SET_OR_TESTED = /\b(\w+)\+?=|\b(?:for|select)\s+(\w+)|\bread\s+([^\n;|<]+)|\s-[nz]\s+"?\$\{?(\w+)/g;
const SET_BY_SHELL =
  /^(PWD|OLDPWD|RANDOM|SECONDS|LINENO|E?UID|PPID|IFS|SHELL|SHLVL|REPLY|OPTARG|OPTIND|PIPESTATUS|FUNCNAME|HOSTNAME|(OS|HOST|MACH)TYPE|(BASH|ZSH)(_\w+)?)$/;

export function requiredVariables(language: RunnableLanguage, script: string): string[] {
  if (language === 'shell') return shellVariables(script);
  if (language === 'python') {
    const tested = [...script.matchAll(/['"](\w+)['"] (?:not )?in (?:os\.)?environ|setdefault\(['"](\w+)/g)];
    return without(readsOf(script, PYTHON_READ), tested.flat());
  }
  const unpacked = [...script.matchAll(NODE_DESTRUCTURING)]
    .flatMap(([, names = '']) => names.split(','))
    .flatMap((entry) => /^\s*(\w+)\s*(?::\s*\w+\s*)?$/.exec(entry)?.[1] ?? []);
  return [...new Set([...readsOf(script, NODE_READ), ...unpacked])];
}

function without(names: string[], optional: string[]): string[] {
  const dropped = new Set(optional);
  return [...new Set(names)].filter((name) => !dropped.has(name));
}

function readsOf(script: string, pattern: RegExp): string[] {
  const read: string[] = [];
  const optional: string[] = [];
  for (const { 0: whole, 1: first, 2: second, index } of script.matchAll(pattern)) {
    const name = first ?? second;
    if (name === undefined) continue;
    const end = index + whole.length;
    const isOptional =
      OPTIONAL_BEFORE.test(script.slice(Math.max(0, index - CONTEXT), index)) ||
      OPTIONAL_AFTER.test(script.slice(end, end + CONTEXT).split('\n')[0] ?? '');
    (isOptional ? optional : read).push(name);
  }
  return without(read, optional);
}

function shellVariables(script: string): string[] {
  const expanded = script.replace(SHELL_TEXT, (part) => (part.startsWith('"') ? part : ' '));
  // A sourced file may set anything.
  if (/^\s*(source|\.|eval)\s/m.test(expanded)) return [];
  const read = [...expanded.matchAll(SHELL_READ)].flatMap(([whole, name, fallback]) =>
    name === undefined || (fallback && whole.startsWith('${')) || SET_BY_SHELL.test(name) ? [] : name,
  );
  const known = [...expanded.matchAll(SHELL_SET_OR_TESTED)].flatMap(([whole, ...names]) =>
    // `NAME=$NAME` passes a variable on.
    whole.endsWith('=') && new RegExp(`${names[0]}="?\\$\\{?${names[0]}(?!\\w|:?[-=])`).test(expanded)
      ? []
      : names.join(' ').split(/\s+/),
  );
  return without(read, known);
}
