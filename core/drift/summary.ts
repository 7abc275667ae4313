// Says in a sentence what became of a symbol.
import { qualifiedName } from '../code/symbols';
import type { CodeSymbol, Parameter } from '../code/types';
import type { Pair } from './pairing';
import type { ApiChange } from './types';
import { squeezed } from './words';

/** Two signatures that are longer than this together hide what differs in them. */
const LONGEST_QUOTE = 160;
const MOST_DETAILS = 4;

const VALUE = /\s=\s(?!.*=>)(.*)$/;
const holdsValue = ({ kind }: CodeSymbol): boolean => ['constant', 'variable', 'property'].includes(kind);

export interface ChangedDefault {
  name: string;
  from?: string;
  to?: string;
}

/** The defaults, or the value, in which two versions differ. Empty if they differ in anything else too. */
export function changedDefaults(before: CodeSymbol, after: CodeSymbol): ChangedDefault[] {
  const valuesOf = (symbol: CodeSymbol): { name: string; default?: string }[] =>
    holdsValue(symbol) ? [{ name: symbol.name, default: VALUE.exec(symbol.signature)?.[1] }] : symbol.parameters;
  const bare = (symbol: CodeSymbol): string =>
    valuesOf(symbol).reduce(
      (signature, { default: value }) => (value ? signature.replace(`=${squeezed(value)}`, '=') : signature),
      squeezed(symbol.signature),
    );
  if (bare(before) !== bare(after)) return [];
  const now = valuesOf(after);
  return valuesOf(before)
    .map(({ name, default: from }, index) => ({ name, from, to: now[index]?.default }))
    .filter(({ from = '', to = '' }) => squeezed(from) !== squeezed(to));
}

/** What differs in the parameters and the result. Empty if it is something else, such as their order. */
function signatureDetails(before: CodeSymbol, after: CodeSymbol): string[] {
  if (before.kind !== after.kind || after.overloads) return [];
  const twin = ({ parameters }: CodeSymbol, { name }: Parameter): Parameter | undefined =>
    parameters.find((other) => other.name === name);
  const only = (one: CodeSymbol, other: CodeSymbol, verb: string): string[] => {
    const names = one.parameters.filter((each) => !twin(other, each)).map(({ name }) => `\`${name}\``);
    return names.length > 0 ? [`it ${verb} ${new Intl.ListFormat('en-GB').format(names)}`] : [];
  };
  const turned = (what: string, from = '', to = ''): string[] =>
    squeezed(from) === squeezed(to) ? [] : [to ? `${what} is now \`${to}\`` : `${what} is gone`];
  const need = ({ optional }: Parameter): string => (optional ? 'optional' : 'required');
  return [
    ...only(after, before, 'now takes'),
    ...only(before, after, 'no longer takes'),
    ...before.parameters.flatMap((old) => {
      const now = twin(after, old) ?? old;
      return [
        ...turned(`the type of \`${old.name}\``, old.type, now.type),
        ...turned(`the default of \`${old.name}\``, old.default, now.default),
        ...(need(old) === need(now) ? [] : [`\`${old.name}\` is now ${need(now)}`]),
      ];
    }),
    ...turned('the type of its result', before.returns?.type, after.returns?.type),
  ];
}

export function describe({ before, after, rename }: Pair, name: string): Pick<ApiChange, 'kind' | 'summary'> {
  if (!before) return { kind: 'added', summary: `\`${name}\` was added.` };
  if (!after) return { kind: 'removed', summary: `\`${name}\` was removed.` };
  if (rename) return { kind: 'renamed', summary: `\`${name}\` was renamed to \`${qualifiedName(after)}\`.` };
  const defaults = changedDefaults(before, after).map(({ name: parameter, from, to }) => {
    const what = holdsValue(before) ? `value of \`${name}\`` : `default of \`${parameter}\` in \`${name}\``;
    return `The ${what} changed from \`${from}\` to \`${to}\`.`;
  });
  if (defaults.length > 0) return { kind: 'default', summary: defaults.join(' ') };
  if (before.signature === after.signature || (before.overloads && after.overloads))
    return { kind: 'signature', summary: `The overloads of \`${name}\` changed.` };
  const isLong = before.signature.length + after.signature.length > LONGEST_QUOTE;
  const all = isLong ? signatureDetails(before, after) : [];
  const more =
    all.length > MOST_DETAILS + 1 ? [`${all.length - MOST_DETAILS} more details differ`] : all.slice(MOST_DETAILS);
  const details = [...all.slice(0, MOST_DETAILS), ...more].join('; ');
  const how = details ? `: ${details}` : ` from \`${before.signature}\` to \`${after.signature}\``;
  return { kind: 'signature', summary: `The signature of \`${name}\` changed${how}.` };
}
