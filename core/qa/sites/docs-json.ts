import { LineIndex } from '../../model/lines';
import { NAVIGATION_FILE } from '../../platforms/mdx/site-files';
import { languageOf } from '../../platforms/mintlify/target/site-files/languages';
import { ConfigFiles, propertyOf, type JsonPart } from '../../rules/site-files/config-file';
import { REDIRECTS_FILE } from '../../rules/site-files/redirects';
import { readOrNothing } from '../site';
import type { ConfigValue, SiteConfig, SiteFiles } from '../types';

const THEMES = ['mint', 'maple', 'palm', 'willow', 'linden', 'almond', 'aspen', 'luma', 'sequoia'];
const LISTS = new Set(['products', 'languages', 'versions', 'tabs', 'dropdowns', 'anchors', 'menu', 'groups', 'pages']);

export interface DocsJson extends Pick<SiteConfig, 'faults' | 'links'> {
  /** Undefined where there is no navigation to read. */
  entries?: ConfigValue[];
  redirects: { source: ConfigValue; destination: ConfigValue }[];
  /** The API descriptions that pages are made from. */
  specs: { source: string; directory?: string }[];
  variables: Map<string, string>;
}

const stringOf = (part: JsonPart | undefined): ConfigValue | undefined =>
  part?.node.type === 'string'
    ? {
        path: part.file.path,
        value: part.node.value as string,
        start: part.node.offset + 1,
        end: part.node.offset + part.node.length - 1,
      }
    : undefined;

/** Reads `docs.json`, or the older `mint.json`, and the files that it refers to. */
export function readDocsJson(files: SiteFiles): DocsJson {
  const name = ['docs.json', 'mint.json'].find((path) => files.list().includes(path) || readOrNothing(files, path));
  return name ? new Reader(files).read(name) : empty();
}

/** Reads the `navigation.json` and `redirects.json` of a site of portable MDX. */
export const readNavigationJson = (files: SiteFiles): DocsJson => new Reader(files).readPortable();

const empty = (): DocsJson => ({ faults: [], links: [], redirects: [], specs: [], variables: new Map() });

class Reader {
  private readonly json: ConfigFiles;
  private readonly result = empty();

  constructor(files: SiteFiles) {
    this.json = new ConfigFiles((path) => readOrNothing(files, path));
  }

  read(name: string): DocsJson {
    const top = this.json.open(name).root();
    const root = top && this.json.resolve(top);
    if (root) {
      if (name === 'docs.json') this.requireBasics(root);
      if (propertyOf(root.node, 'navigation')) this.result.entries = [];
      this.visit(root, [], []);
      this.readRedirects(this.json.property(root, 'redirects'));
    }
    return this.withSyntaxFaults();
  }

  readPortable(): DocsJson {
    const [navigation, redirects] = [NAVIGATION_FILE, REDIRECTS_FILE]
      .map((path) => this.json.open(path))
      .map((file) => (file.isBlank ? undefined : file.root()));
    const visit = (entry: JsonPart): void => {
      const [page, href] = ['page', 'href'].map((key) => stringOf(this.json.property(entry, key)));
      if (page) (this.result.entries ??= []).push(page);
      else if (href) this.result.links.push(href);
      for (const list of ['sections', 'items', 'navbarLinks'].flatMap((key) => this.json.property(entry, key) ?? []))
        this.json.items(list).forEach(visit);
    };
    if (navigation) visit(navigation);
    this.readRedirects(redirects);
    return this.withSyntaxFaults();
  }

  private withSyntaxFaults(): DocsJson {
    for (const { sourcePath: path, source, findings } of this.json.proposals()) {
      for (const { line, column, message } of findings) {
        const start = new LineIndex(source).offsetAt(line, column);
        // The reader's own message goes on to say what a migration does about it.
        this.result.faults.push({
          path,
          start,
          end: start,
          message: `${message.split(', so nothing')[0]}. Mend it: the site does not build.`,
        });
      }
    }
    return this.result;
  }

  private fault({ file, node }: JsonPart, message: string): void {
    const length = node.children ? 1 : node.length;
    this.result.faults.push({ path: file.path, start: node.offset, end: node.offset + length, message });
  }

  private requireBasics(root: JsonPart): void {
    const get = (key: string): JsonPart | undefined => this.json.property(root, key);
    const [theme, colors, navigation] = [get('theme'), get('colors'), get('navigation')];
    const primary = colors && this.json.property(colors, 'primary');
    if (!stringOf(get('name'))?.value) this.fault(get('name') ?? root, 'Give the site a "name".');
    if (!THEMES.includes(stringOf(theme)?.value ?? ''))
      this.fault(theme ?? root, `Set "theme" to one of ${THEMES.join(', ')}.`);
    if (!/^#([\da-f]{3}){1,2}$/i.test(stringOf(primary)?.value ?? ''))
      this.fault(primary ?? colors ?? root, 'Set "colors.primary" to a hex colour, such as #0D9373.');
    if (navigation ? navigation.node.type !== 'object' : !propertyOf(root.node, 'navigation'))
      this.fault(navigation ?? root, 'Set "navigation" to an object, such as {"pages": ["index"]}.');
  }

  /** `keys` leads from the top to this part, and `within` lists the files on the way, which a `$ref` may not re-enter. */
  private visit(part: JsonPart, keys: string[], within: string[]): void {
    const key = keys.at(-1) ?? '';
    const inNavigation = keys[0] === 'navigation';
    const text = stringOf(part);
    if (text && key === 'href') this.result.links.push(text);
    else if (text && inNavigation && (key === 'pages' || key === 'root')) this.result.entries?.push(text);
    else if (text && keys[0] === 'variables') this.result.variables.set(key, text.value);
    else if (
      text &&
      inNavigation &&
      key === 'language' &&
      languageOf(text.value) === undefined &&
      !/^[a-z]{2}$/.test(text.value)
    )
      this.fault(part, `Mintlify has no language "${text.value}". Use a code such as en or pt-BR.`);
    if (/^(open|async)api$/.test(key)) {
      const source = text ?? stringOf(this.json.property(part, 'source'));
      const directory = stringOf(this.json.property(part, 'directory'))?.value;
      if (source) this.result.specs.push({ source: source.value, directory });
    }
    if (inNavigation && key === 'pages' && part.node.type === 'object' && !propertyOf(part.node, 'group'))
      this.fault(part, 'An item of "pages" must be the path of a page, or a group with a "group" name.');

    for (const child of part.node.children ?? []) {
      const [name, node] = child.type === 'property' ? (child.children ?? []) : [undefined, child];
      const next = node && this.json.resolve({ file: part.file, node });
      if (!next) continue;
      if (name && inNavigation && LISTS.has(name.value as string) && next.node.type !== 'array')
        this.fault(next, `"${name.value}" must be a list.`);
      const isElsewhere = next.node !== node;
      if (isElsewhere && within.includes(next.file.path))
        this.fault({ file: part.file, node }, 'This `$ref` leads back to itself. Remove it.');
      else
        this.visit(
          next,
          name ? [...keys, name.value as string] : keys,
          isElsewhere ? [...within, next.file.path] : within,
        );
    }
  }

  private readRedirects(list: JsonPart | undefined): void {
    if (list && list.node.type !== 'array') this.fault(list, '"redirects" must be a list.');
    const sources = new Set<string>();
    for (const item of list ? this.json.items(list) : []) {
      const [source, destination] = ['source', 'destination'].map((key) => stringOf(this.json.property(item, key)));
      if (!source || !destination) this.fault(item, 'Give this redirect a "source" and a "destination".');
      else if (sources.has(source.value))
        this.fault(item, `${source.value} is redirected twice. Remove one of the two.`);
      else this.result.redirects.push({ source, destination });
      if (source) sources.add(source.value);
    }
  }
}
