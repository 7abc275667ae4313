import type { DocParts } from '../../language';
import { fenceTracker } from '../shared/fences';

const HEADING = /^#{1,3} +(.*)/;
const ARGUMENT = /^[*-] +`?(\w+)`? *[-:–—]? *([^]*)/;

/** Reads rustdoc's customary sections: Arguments, Returns, Errors, Panics and Examples. */
export function parseRustDoc(text: string): DocParts {
  const sections = [{ heading: '', lines: [] as string[] }];
  const isFenced = fenceTracker();
  let isRust = false;
  let wasFenced = false;
  for (const line of text.split('\n')) {
    const isCode = isFenced(line);
    if (isCode && !wasFenced)
      isRust = /^\s*[`~]+\s*($|rust|no_run|ignore|should_panic|compile_fail|edition)/.test(line);
    wasFenced = isCode;
    if (!isCode && HEADING.test(line)) sections.push({ heading: line, lines: [] });
    // Rustdoc hides the lines of an example that start with `# `.
    else if (!(isCode && isRust && /^\s*#( |$)/.test(line))) sections.at(-1)?.lines.push(line);
  }

  const parts: DocParts = { description: '' };
  for (const { heading, lines } of sections) {
    const title = HEADING.exec(heading)?.[1]?.trim().toLowerCase() ?? '';
    const description = lines.join('\n').trim();
    const items = description.split(/\n(?=[*-] )/).map((item) => ARGUMENT.exec(item));
    const [, example] = /^```.*\n((?:(?!```)[^])*)\n```$/.exec(description) ?? [];
    if (/^(arguments|parameters)$/.test(title) && items.every((item) => item !== null)) {
      parts.parameters = items.map(([, name = '', about = '']) => ({ name, description: about.replace(/\s+/g, ' ') }));
    } else if (title === 'returns') parts.returns = { description };
    else if (title === 'errors') (parts.throws ??= []).unshift({ description });
    else if (title === 'panics') (parts.throws ??= []).push({ type: 'panic', description });
    else if (/^examples?$/.test(title) && example) (parts.examples ??= []).push(example);
    else parts.description = [parts.description, heading, description].filter(Boolean).join('\n\n');
  }
  return parts;
}
