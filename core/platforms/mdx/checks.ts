import { tryStatements } from '../../markdown/javascript';
import { exportedNames } from '../../markdown/page-code';
import type { ComponentSpec } from '../../model/constructs';
import { readOrNothing } from '../../qa/site';
import { ConfigReader, stringOf, type RoutedConfig } from '../../qa/sites/config-reader';
import { routedSite } from '../../qa/sites/routed';
import type { CheckedPlatform, SiteFiles, SiteModel } from '../../qa/types';
import type { JsonPart } from '../../rules/site-files/config-file';
import { REDIRECTS_FILE } from '../../rules/site-files/redirects';
import type { TargetChecks } from '../types';
import { anchorsIn, compile } from './compile';
import { COMPONENTS_FILE } from './components-file';
import { NAVIGATION_FILE } from './site-files';
import { syntax } from './syntax';

export const checks: TargetChecks = {
  isSite: (folder) => folder.isFile(COMPONENTS_FILE) && folder.isFile(NAVIGATION_FILE),
  configFiles: [NAVIGATION_FILE, REDIRECTS_FILE],
  site: mdxSite,
};

class NavigationJsonReader extends ConfigReader {
  read(): RoutedConfig {
    const [navigation, redirects] = [NAVIGATION_FILE, REDIRECTS_FILE]
      .map((path) => this.json.open(path))
      .map((file) => (file.isBlank ? undefined : file.root()));
    if (navigation) this.visit(navigation);
    this.readRedirects(redirects);
    return this.withSyntaxFaults();
  }

  private visit(entry: JsonPart): void {
    const [page, href] = ['page', 'href'].map((key) => stringOf(this.json.property(entry, key)));
    if (page) (this.result.entries ??= []).push(page);
    else if (href) this.result.links.push(href);
    for (const list of ['sections', 'items', 'navbarLinks'].flatMap((key) => this.json.property(entry, key) ?? []))
      for (const item of this.json.items(list)) this.visit(item);
  }
}

/** A site of portable MDX. Its pages may use whatever its components file exports. */
function mdxSite(files: SiteFiles): SiteModel {
  const statements = tryStatements(readOrNothing(files, COMPONENTS_FILE) ?? '', 0);
  const added = (Array.isArray(statements) ? statements : [])
    .flatMap(exportedNames)
    .filter((name) => /^[A-Z]/.test(name));
  const components = new Map<string, ComponentSpec>([
    ...added.map((name) => [name, { props: [] }] as const),
    ...syntax.components,
  ]);
  const platform: CheckedPlatform = {
    name: 'mdx',
    label: syntax.label,
    syntax: { ...syntax, components },
    firstRepeat: 1,
    dialect: () => ({ syntax: 'mdx', math: false, indentedCode: false }),
    compile,
    anchorsOf: ({ text }) => (compile(text).tree ? [...anchorsIn(text)] : undefined),
  };
  return routedSite(files, { platform, config: () => new NavigationJsonReader(files).read() });
}
