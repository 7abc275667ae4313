import { join, posix } from 'node:path';
import { memoized } from '../base/lazy';
import { relativePath } from '../base/paths';
import { repositoryRoot, type Folder } from '../files/folder';
import { readOptional } from '../git/config';
import ignore, { type Ignore } from 'ignore';

const TEST_FOLDER = /(^|\/)(tests?|__tests__|__mocks__|__fixtures__|testdata|e2e|benches|[^/]+[._-][tT]ests?|Tests)\//;
const TEST_FILE =
  /(^|\/)(test_[^/]*\.(py|c|h)|conftest\.py|tests?\.(py|rs|[jt]s))$|_tests?\.(py|go|rs|c)$|\.(test|spec|test-d|stories)\.[cm]?[jt]sx?$|[a-z\d]Tests?\.(java|cs|swift)$/;
const VENDORED =
  /(^|\/)(node_modules|bower_components|_?vendor(ed)?|third[_-]?party|3rdparty|Pods|Carthage|site-packages|\.?venv|\.yarn|\.tox)\//;
const BUILD_FOLDER = /^(dist|build|out|target|obj|coverage)\/|(^|\/)(dist|__pycache__|_*generated_*|\.build|\.next)\//;
const GENERATED_FILE =
  /[.-](min|bundle)\.[cm]?js$|_pb2(_grpc)?\.pyi?$|[._]pb(\.gw)?\.(go|[jt]s|swift|c|h)$|[._](gen|generated)\.\w+$|\.(g|[dD]esigner)\.cs$/;
const GENERATED_MARK =
  /^[ \t]*(\/\/|\/?\*|#|""").{0,200}?(@generated\b|<auto-?generated|generated\b.{0,200}\bdo not (edit|modify)|do not (edit|modify)\b.{0,200}\bgenerated|\b(file|code) (is|was|has been) (auto-?|automatically )generated)/im;
const ASIDE = /^(_?examples?|samples?|demos?|scripts|bench(marks?)?|docs?|documentation|docs_src|website)\//i;
const HEADER_LENGTH = 1500;
const MINIFIED_LINE = 500;

export function isTest(path: string): boolean {
  // In Maven's layout all of src/main is the product, whatever its packages are called.
  const product = path.search(/(^|\/)src\/main\//);
  return product < 0 ? TEST_FOLDER.test(path) || TEST_FILE.test(path) : TEST_FOLDER.test(path.slice(0, product + 1));
}

/** Leaves out a repository's examples, scripts and docs site, unless they are all that it has. */
export function productOf<Item>(items: Item[], pathOf: (item: Item) => string = String): Item[] {
  const product = items.filter((item) => !isAside(pathOf(item)));
  return product.length > 0 ? product : items;
}

export const isAside = (path: string): boolean => ASIDE.test(path);

export const isVendored = (path: string): boolean => VENDORED.test(path);

/** By its path, by a mark in the comments that it starts with, or because it is minified. */
export function isGenerated(path: string, text = ''): boolean {
  if (BUILD_FOLDER.test(path) || GENERATED_FILE.test(path)) return true;
  if (GENERATED_MARK.test(header(text))) return true;
  return (
    /\.[cm]?js$/.test(path) && text.length > HEADER_LENGTH && text.length / text.split('\n').length > MINIFIED_LINE
  );
}

/** The lines before the first that starts with code. */
function header(text: string): string {
  const start = text.slice(0, HEADER_LENGTH).replace(/^\uFEFF/, '');
  const code = start.search(/^(export|import|from|def|class|func|const|pub|public|function|use|using)\b/m);
  return code < 0 ? start : start.slice(0, code);
}

/** Every file that the repository's own ignore rules let through, in a fixed order. */
export function listFiles(folder: Folder, skipFolder?: (path: string) => boolean): string[] {
  const top = repositoryRoot(folder.root) ?? folder.root;
  const prefix = relativePath(top, folder.root);
  const rulesOf = (text: string): Ignore => ignore({ ignorecase: false, allowRelativePaths: true }).add(text);

  /** The ignore files that apply in a folder, outermost first. */
  const chainOf = memoized((path: string): { from: number; rules: Ignore }[] => {
    const isTop = path === '.';
    const exclude = isTop ? readOptional(join(top, '.git/info/exclude')) : '';
    const file = posix.relative(`/${prefix}`, `/${path}/.gitignore`);
    const text = `${exclude}\n${folder.isFile(file) ? readOptional(folder.absolute(file)) : ''}`;
    const above = isTop ? [] : chainOf(posix.dirname(path));
    const own = { from: isTop ? 0 : path.length + 1, rules: rulesOf(text) };
    // A folder that was asked for by name is read even if its repository ignores it.
    const hidesAll = prefix.length > own.from && own.rules.ignores(`${prefix.slice(own.from)}/`);
    return text.trim() && !hidesAll ? [...above, own] : above;
  });

  const isIgnored = (path: string, ending = ''): boolean => {
    const full = posix.join(prefix, path);
    return chainOf(posix.dirname(full)).reduce((ignored, { from, rules }) => {
      const verdict = rules.test(full.slice(from) + ending);
      return verdict.ignored || (ignored && !verdict.unignored);
    }, false);
  };
  return folder.walk('.', (path) => skipFolder?.(path) || isIgnored(path, '/')).filter((path) => !isIgnored(path));
}
