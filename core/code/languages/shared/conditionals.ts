export const blank = (text: string): string => text.replace(/[^\r\n]/g, ' ');

const asComment = (line: string): string => (line.trimEnd().length < 2 ? blank(line) : `//${blank(line.slice(2))}`);

const DIRECTIVE = /^\uFEFF?\s*#\s*(if|ifdef|ifndef|elif|elifdef|elifndef|elseif|else|endif)\b(.*)/;
const NEVER = /^\s*(0|false|__cplusplus|defined[ (]+__cplusplus\)?)\s*($|&&|\/[/*])/;
const NOT_CODE = /"(?:\\.|[^"\\])*"?|'(?:\\.|[^'\\])'|\/\/.*|\/\*.*?(?:\*\/|$)|^\s*(?:#|\*(?:\s|\/|$)).*/g;

interface Conditional {
  isInsideDropped: boolean;
  isDropped: boolean;
  hasKeptBranch: boolean;
  startsBetweenStatements: boolean;
  depth: number;
}

/**
 * Turns `#if` lines into comments, as grammars accept them only between whole declarations. Every branch is kept if
 * each stands by itself; if they are rival halves of one declaration, only the first is. No offset changes.
 */
export function flattenConditionals(text: string, endsStatement: RegExp): string {
  const open: Conditional[] = [];
  let depth = 0;
  let isBetweenStatements = true;
  let continued: 'conditional' | 'directive' | undefined;

  function follow(keyword: string, condition: string): void {
    if (keyword === 'endif') return void open.pop();
    if (keyword.startsWith('if')) {
      const isInsideDropped = open.at(-1)?.isDropped ?? false;
      const startsBetweenStatements = isBetweenStatements;
      open.push({ isInsideDropped, isDropped: false, hasKeptBranch: false, startsBetweenStatements, depth });
    }
    const current = open.at(-1);
    if (!current) return;
    const isWhole = current.startsBetweenStatements && isBetweenStatements && depth === current.depth;
    const isNever = keyword !== 'ifndef' && NEVER.test(condition);
    current.isDropped = current.isInsideDropped || isNever || (current.hasKeptBranch && !isWhole);
    current.hasKeptBranch ||= !current.isDropped;
  }

  const lines = text.split('\n').map((line) => {
    const directive = continued ? null : DIRECTIVE.exec(line);
    const role = continued ?? (directive ? 'conditional' : /^\s*#/.test(line) ? 'directive' : undefined);
    const leavesCommentOpen = line.lastIndexOf('/*') > line.lastIndexOf('*/');
    continued = line.trimEnd().endsWith('\\') ? role : undefined;
    if (directive) follow(directive[1] ?? '', directive[2] ?? '');
    if (open.at(-1)?.isDropped) return asComment(line);
    if (role === 'conditional') return leavesCommentOpen ? `/*${blank(line.slice(2))}` : asComment(line);
    const code = role ? '' : line.replace(NOT_CODE, '').trim();
    for (const character of code) depth += '{('.includes(character) ? 1 : '})'.includes(character) ? -1 : 0;
    if (code) isBetweenStatements = endsStatement.test(code);
    return line;
  });
  return lines.join('\n');
}
