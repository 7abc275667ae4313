import type { RuleInfo } from '../../model/change';
import type { Redirect, SitePlan } from '../../model/target-site';
import { propertyOf, type ConfigFile, type ConfigFiles, type Intent, type JsonPart } from './config-file';
import { append, emptySlot, printItems, type Addition } from './json-edits';
import { newRedirects } from './redirect-list';

export const REDIRECTS_FILE = 'redirects.json';
export const REDIRECTS_REFERENCE = { $ref: `./${REDIRECTS_FILE}` };

export const redirectRules: RuleInfo[] = [
  { id: 'redirect', title: 'Redirects', description: 'Keeps the addresses of the old site working.' },
  {
    id: 'guessed-redirect',
    title: 'Guessed redirect',
    description: 'Sends an address whose page is gone to the closest page.',
  },
];

const FRAME: Intent = { rule: 'redirect', key: 'list', summary: 'Write the list of redirects', always: true };

/** Proposes the plan's redirects in a file of their own. Says whether the file will have any. */
export function proposeRedirectsFile(files: ConfigFiles, file: ConfigFile, plan: SitePlan): boolean {
  if (file.isBlank) {
    const additions = additionsFor(file, plan, []);
    const offset = file.text.length;
    file.insert(offset, '[', FRAME);
    fillEmptyList(file, { offset, indent: '  ', open: '\n  ', close: '\n' }, additions);
    file.insert(offset, ']\n', FRAME);
    return additions.length > 0;
  }
  const root = file.root();
  const list = root && files.resolve(root);
  return list !== undefined && extendRedirects(files, list, plan);
}

/** Adds the plan's redirects to a list that a team keeps. Says whether the list will have any. */
export function extendRedirects(files: ConfigFiles, list: JsonPart, plan: SitePlan): boolean {
  const { file, node } = list;
  if (node.type !== 'array') return file.fail('does not have its redirects as a list', node.offset) ?? false;
  const existing = files.items(list).map((item) => ({
    source: String(propertyOf(item.node, 'source')?.value ?? ''),
    destination: String(propertyOf(item.node, 'destination')?.value ?? ''),
  }));
  const additions = additionsFor(file, plan, existing);
  if (node.children?.length) append(list, additions);
  else fillEmptyList(file, emptySlot(file, node), additions);
  return existing.length + additions.length > 0;
}

/** The certain redirects together, then each guess by itself. */
function additionsFor(file: ConfigFile, plan: SitePlan, existing: Redirect[]): Addition[] {
  const { redirects, loops } = newRedirects(plan, existing);
  for (const source of loops) {
    file.report('redirect', 'warning', `The redirect from ${source} leads round in a circle, so it is left out.`);
  }
  const entryOf = ({ source, destination }: Redirect): Redirect => ({ source, destination });
  const values = redirects.filter(({ guessed }) => !guessed).map(entryOf);
  const summary = `Redirect ${values.length} old ${values.length === 1 ? 'address' : 'addresses'}`;
  const guesses = redirects
    .filter(({ guessed }) => guessed)
    .map((redirect): Addition => ({
      rule: 'guessed-redirect',
      key: redirect.source,
      summary: `Redirect ${redirect.source} to the closest page, ${redirect.destination}`,
      risk: 'review',
      values: [entryOf(redirect)],
    }));
  return [...(values.length > 0 ? [{ rule: 'redirect', key: 'certain', summary, values }] : []), ...guesses];
}

/** Later entries bring the comma before them, so where there are any, the first entry must always be written. */
function fillEmptyList(file: ConfigFile, slot: ReturnType<typeof emptySlot>, additions: Addition[]): void {
  const { offset, indent, open, close } = slot;
  const [first, ...rest] = additions.toSorted((a, b) => Number(a.key === '/') - Number(b.key === '/'));
  if (!first) return;
  const text = open + printItems(file, first, indent);
  if (rest.length === 0) return file.insert(offset, text + close, first);
  if (first.risk !== 'review') file.insert(offset, text, { ...first, always: true });
  else {
    // Only its destination is decided: without that, it leads to the home page.
    const { destination } = first.values[0] as Redirect;
    const quoted = JSON.stringify(destination);
    const start = text.lastIndexOf(quoted) + (destination.startsWith('/') ? 2 : 1);
    const end = text.lastIndexOf(quoted) + quoted.length - 1;
    file.insert(offset, text.slice(0, start), FRAME);
    file.insert(offset, text.slice(start, end), { ...first, summary: `${first.summary}, rather than the home page` });
    file.insert(offset, text.slice(end), FRAME);
  }
  for (const addition of rest) file.insert(offset, `,${open}${printItems(file, addition, indent)}`, addition);
  file.insert(offset, close, FRAME);
}
