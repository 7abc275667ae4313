import { distance } from 'fastest-levenshtein';
import type { Document } from '../../../markdown/document';
import { attributeOf, isComponentName, type Element } from '../../../markdown/elements';
import { writeProps } from '../../../markdown/escape';
import { declaredNames } from '../../../markdown/page-code';
import type { TargetSyntax } from '../../../model/constructs';
import type { Fix } from '../../../model/finding';
import { renameTags, replaceTags } from '../../../rules/tag-edits';
import { documentIn } from '../../site';
import type { Check, Report } from '../../types';
import { fixOf } from '../fixes';

export const unknownComponent: Check = {
  id: 'mdx-unknown-component',
  title: 'Unknown component',
  severity: 'error',
  help: {
    text: 'Mintlify drops a component that is neither built in, imported nor defined on the page, with all that is in it and with no error. A snippet may use what its pages import. Other platforms can register components for a whole site, so they are not checked.',
    examples: [{ bad: '<Warnng>Back up first.</Warnng>\n', good: '<Warning>Back up first.</Warning>\n' }],
  },
  run({ kind, document, platform }, report) {
    if (kind === 'page' && platform.syntax) reportUnknown(document, platform.syntax, declaredNames(document), report);
  },
  runInSite({ kind, path }, site, report) {
    const { syntax } = site.platform;
    const document = kind === 'snippet' && syntax && /<[A-Z]/.test(site.textOf(path) ?? '') && documentIn(site, path);
    if (!document) return;
    const known = declaredNames(document);
    if (unknownIn(document, syntax, known).length === 0) return;
    // A snippet is pasted into its pages, and shares their names.
    const pages = site
      .usedBy(path)
      .flatMap((page) => documentIn(site, page) ?? [])
      .map(declaredNames);
    for (const name of pages[0] ?? []) if (pages.every((names) => names.has(name))) known.add(name);
    reportUnknown(document, syntax, known, report);
  },
};

function unknownIn({ elements }: Document, { components }: TargetSyntax, known: Set<string>): Element[] {
  return elements.filter(
    ({ name, ending }) =>
      isComponentName(name) && ending !== 'unclosed' && !components.has(name) && !known.has(name.split('.')[0] ?? ''),
  );
}

function reportUnknown(document: Document, syntax: TargetSyntax, known: Set<string>, report: Report): void {
  for (const element of unknownIn(document, syntax, known)) {
    const { name, open } = element;
    const message = `${syntax.label} has no <${name}>, and drops it with its content. Import it, or use a built-in component.`;
    const fix =
      name === 'TabItem'
        ? tabFix(document, syntax, element)
        : spellingFix(document, element, [...known, ...syntax.components.keys()]);
    report({ start: open.start, end: open.end, message, fix });
  }
}

function tabFix(document: Document, syntax: TargetSyntax, element: Element): Fix | undefined {
  const title = attributeOf(element, 'label', 'value');
  if (!title?.text) return undefined;
  const { name, props } = syntax.write({ type: 'tab', title: title.text });
  const edits = replaceTags(document, element, { open: `<${name}${writeProps(props)}>`, close: `</${name}>` });
  const losesNothing =
    title.name === 'label' && element.open.attributes.every((prop) => /^(label|value)$/.test(prop.name));
  return fixOf(document, `Write it as <${name}>`, edits, losesNothing ? 'safe' : 'review');
}

function spellingFix(document: Document, element: Element, names: string[]): Fix | undefined {
  const allowed = element.name.length > 5 ? 2 : 1;
  const [nearest] = names
    .map((name) => ({ name, difference: distance(name.toLowerCase(), element.name.toLowerCase()) }))
    .filter(({ name, difference }) => isComponentName(name) && difference <= allowed)
    .sort((a, b) => a.difference - b.difference);
  return (
    nearest && fixOf(document, `Write it as <${nearest.name}>`, renameTags(document, element, nearest.name), 'review')
  );
}
