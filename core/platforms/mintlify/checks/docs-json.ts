import { readOrNothing } from '../../../qa/site';
import { ConfigReader, stringOf, type RoutedConfig } from '../../../qa/sites/config-reader';
import type { SiteFiles } from '../../../qa/types';
import { propertyOf, type JsonPart } from '../../../rules/site-files/config-file';
import { CONFIG_NAMES } from '../source/config';
import { languageOf } from '../target/site-files/languages';

const THEMES = ['mint', 'maple', 'palm', 'willow', 'linden', 'almond', 'aspen', 'luma', 'sequoia'];
const LISTS = new Set(['products', 'languages', 'versions', 'tabs', 'dropdowns', 'anchors', 'menu', 'groups', 'pages']);

const isLanguage = (code: string): boolean => languageOf(code) !== undefined || /^[a-z]{2}$/.test(code);

export interface DocsJson extends RoutedConfig {
  /** The API descriptions that pages are made from. */
  specs: { source: string; directory?: string }[];
}

/** Reads `docs.json`, or the older `mint.json`, and the files that it refers to. */
export function readDocsJson(files: SiteFiles): DocsJson {
  const name = CONFIG_NAMES.find((path) => files.list().includes(path) || readOrNothing(files, path));
  return new DocsJsonReader(files).read(name);
}

class DocsJsonReader extends ConfigReader {
  private readonly specs: DocsJson['specs'] = [];

  read(name: string | undefined): DocsJson {
    const top = name === undefined ? undefined : this.json.open(name).root();
    const root = top && this.json.resolve(top);
    if (root) {
      if (name === 'docs.json') this.requireBasics(root);
      if (propertyOf(root.node, 'navigation')) this.result.entries = [];
      this.visit(root, [], []);
      this.readRedirects(this.json.property(root, 'redirects'));
    }
    return { ...this.withSyntaxFaults(), specs: this.specs };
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
    else if (text && inNavigation && key === 'language' && !isLanguage(text.value))
      this.fault(part, `Mintlify has no language "${text.value}". Use a code such as en or pt-BR.`);
    if (/^(open|async)api$/.test(key)) {
      const source = text ?? stringOf(this.json.property(part, 'source'));
      const directory = stringOf(this.json.property(part, 'directory'))?.value;
      if (source) this.specs.push({ source: source.value, directory });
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
      const nextKeys = name ? [...keys, name.value as string] : keys;
      if (isElsewhere && within.includes(next.file.path))
        this.fault({ file: part.file, node }, 'This `$ref` leads back to itself. Remove it.');
      else this.visit(next, nextKeys, isElsewhere ? [...within, next.file.path] : within);
    }
  }
}
