// A transcript mixes commands with what they printed. Only the commands are kept, each on its own line number.
import type { Example } from './find';

const SHELL_PROMPT = /^\s*\$ /;
const SESSION_TAG = /^(console|terminal|.*session)$/;
const HERE_DOCUMENT = /(?<!<)<<-?\s*['"]?([A-Za-z_]\w*)/;
const PYTHON_PROMPT = /^(>>>|\.\.\.)( |$)/;

/** The code to run. It is blank for a transcript that shows only output. */
export function scriptOf({ language, tag, code }: Example): string {
  const lines = code.split('\n');
  const first = lines.find((line) => !/^\s*(#|$)/.test(line)) ?? '';
  if (language === 'shell' && (SESSION_TAG.test(tag) || SHELL_PROMPT.test(first))) return shellCommands(lines);
  if (language === 'python' && (tag === 'pycon' || first.startsWith('>>> '))) return pythonStatements(lines);
  return code;
}

function shellCommands(lines: string[]): string {
  let command = '';
  let terminator: string | undefined;
  const kept = lines.map((line) => {
    const continues = terminator !== undefined || isUnfinished(command);
    if (!continues && !SHELL_PROMPT.test(line)) return '';
    const text = line.replace(continues ? /^>( |$)/ : SHELL_PROMPT, '');
    if (terminator === undefined) {
      command = continues ? `${command}\n${text}` : text;
      terminator = HERE_DOCUMENT.exec(text)?.[1];
    } else if (text.trim() === terminator) terminator = undefined;
    return text;
  });
  return kept.join('\n');
}

/** Whether a shell would ask for another line: after an operator, or inside a quote or a compound command. */
function isUnfinished(command: string): boolean {
  const bare = command.replace(/\\[^]|'[^']*'|"(?:[^"\\]|\\[^])*"|(?<!\S)#.*/g, (part) => (part[0] === '#' ? '' : '_'));
  const opened = bare.match(/(?:^|[;&|])\s*(?:for|while|until|if|case)\s|[({]/gm)?.length ?? 0;
  const closed = bare.match(/(?:^|[;&])\s*(?:done|fi|esac)\b|[)}]/gm)?.length ?? 0;
  return opened > closed || /['"]|(\\|\||&&)\s*$/.test(bare);
}

function pythonStatements(lines: string[]): string {
  let isInStatement = false;
  const kept = lines.map((line) => {
    isInStatement = PYTHON_PROMPT.test(line) && (isInStatement || line.startsWith('>>>'));
    return isInStatement ? line.replace(PYTHON_PROMPT, '') : '';
  });
  return kept.join('\n');
}
