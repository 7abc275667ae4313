import { parse } from 'jsonc-parser';
import { recordOf } from '../../../base/lists';
import { matchAt } from '../../../markdown/tags';
import { textEdits } from '../../../rules/markdown/unpaired-tags';
import { documentIn } from '../../site';
import type { Check } from '../../types';
import { fixOf } from '../fixes';

const VARIABLE = /\{\{\s*([\w-]+)\s*\}\}/y;

/** Whether a brace is one of the two that open a variable. */
export const opensVariable = (text: string, offset: number): boolean =>
  !!(matchAt(VARIABLE, text, offset) ?? matchAt(VARIABLE, text, offset - 1));

export const variable: Check = {
  id: 'mdx-undefined-variable',
  title: 'Undefined variable',
  severity: 'error',
  help: {
    text: 'Mintlify fills in `{{name}}` from the `variables` of `docs.json`. Any other runs as code. The fix escapes the braces, for review.',
    examples: [
      {
        bad: 'This is {{relaese}}.\n',
        good: 'This is {{release}}.\n',
        files: { 'docs.json': '{ "variables": { "release": "2.0" } }' },
      },
    ],
  },
  runInSite({ path }, site, report) {
    const text = site.textOf(path) ?? '';
    const document = site.platform.syntax && new RegExp(VARIABLE.source).test(text) && documentIn(site, path);
    if (!document) return;
    const { label, variablesFile } = site.platform;
    const defined = Object.keys(
      recordOf(recordOf(parse((variablesFile && site.textOf(variablesFile)) ?? '')).variables),
    );
    if (defined.includes('$ref')) return;
    for (const start of [...document.expressions.map((braces) => braces.start), ...document.strays]) {
      const [written, name = ''] = matchAt(VARIABLE, text, start) ?? [];
      if (!written || defined.includes(name)) continue;
      const range = { start, end: start + written.length };
      const message = variablesFile
        ? `${written} is not among the variables of ${variablesFile}, so it runs as an expression. Define it, or use backticks.`
        : `${label} has no variables, so ${written} runs as an expression. Write its value, or use backticks.`;
      report({ ...range, message, fix: fixOf(document, 'Show the braces as text', textEdits(text, range), 'review') });
    }
  },
};
