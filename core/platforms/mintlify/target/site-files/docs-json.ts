import type { SitePlan } from '../../../../model/target-site';
import { propertyOf, type ConfigFile, type ConfigFiles, type JsonPart } from '../../../../rules/site-files/config-file';
import { append, type Addition } from '../../../../rules/site-files/json-edits';
import {
  extendRedirects,
  proposeRedirectsFile,
  REDIRECTS_FILE,
  REDIRECTS_REFERENCE,
} from '../../../../rules/site-files/redirects';
import { NavigationExtender } from './extend-navigation';
import { navigationOf, planSections, type Section } from './navigation';

const USUAL_COLOR = '#2563eb';
const REQUIRED_KEYS = ['theme', 'name', 'colors', 'navigation'];

/** Proposes docs.json, and the files that it refers to. */
export function proposeDocsJson(files: ConfigFiles, plan: SitePlan): void {
  const file = files.open('docs.json');
  const { sections, unsupportedLocales } = planSections(plan);
  for (const locale of unsupportedLocales) {
    const message = `Mintlify has no language for the locale ${locale}, so its pages are listed under the default language.`;
    file.report('navigation', 'warning', message);
  }
  if (file.isBlank) return create(files, file, plan, sections);
  const root = file.root();
  if (root?.node.type === 'object') extend(files, root, plan, sections);
  else file.fail('is not a JSON object');
}

function settingsOf({ branding }: SitePlan, sections: Section[]): Record<string, unknown> {
  const { name, description, colors, logo, favicon, navbarLinks } = branding;
  const hex = (color: string | undefined): string | undefined =>
    /^#([\da-f]{3}){1,2}$/i.test(color ?? '') ? color : undefined;
  const links = navbarLinks.filter(({ label, href }) => label.trim() && href);
  return {
    $schema: 'https://mintlify.com/docs.json',
    theme: 'mint',
    name: name.trim() || 'Documentation',
    description,
    colors: { primary: hex(colors?.primary) ?? USUAL_COLOR, light: hex(colors?.light), dark: hex(colors?.dark) },
    logo: logo?.dark ? logo : logo?.light,
    favicon,
    navbar: links.length > 0 ? { links } : undefined,
    navigation: navigationOf(sections),
  };
}

function create(files: ConfigFiles, file: ConfigFile, plan: SitePlan, sections: Section[]): void {
  proposeRedirectsFile(files, files.open(REDIRECTS_FILE), plan);
  const text = `${JSON.stringify({ ...settingsOf(plan, sections), redirects: REDIRECTS_REFERENCE }, null, 2)}\n`;
  file.insert(file.text.length, text, {
    rule: 'site-config',
    key: 'all',
    summary: "Write the site's settings and navigation",
  });
}

function extend(files: ConfigFiles, root: JsonPart, plan: SitePlan, sections: Section[]): void {
  const { file, node } = root;
  const property = (rule: string, name: string, value: unknown): Addition => ({
    rule,
    key: name,
    name,
    summary: `Add \`${name}\``,
    values: [value],
  });
  const missing = propertyOf(node, '$ref') ? [] : REQUIRED_KEYS.filter((name) => !propertyOf(node, name));
  const additions = missing.map((name) => property('site-config', name, settingsOf(plan, sections)[name]));

  const navigation = files.property(root, 'navigation');
  if (navigation?.node.type === 'object') new NavigationExtender(files, navigation).add(sections);
  else if (navigation)
    navigation.file.report(
      'navigation',
      'error',
      'The navigation is not an object, so no page is added to it.',
      navigation.node.offset,
    );

  const redirects = propertyOf(node, 'redirects');
  const referred = redirects && files.referredFile({ file, node: redirects });
  if (referred) proposeRedirectsFile(files, referred, plan);
  else if (redirects) {
    const list = files.resolve({ file, node: redirects });
    if (list) extendRedirects(files, list, plan);
  } else if (plan.redirects.length > 0 && proposeRedirectsFile(files, files.open(REDIRECTS_FILE), plan)) {
    additions.push(property('redirect', 'redirects', REDIRECTS_REFERENCE));
  }
  append(root, additions);
}
