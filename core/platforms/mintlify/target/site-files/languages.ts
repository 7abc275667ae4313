import type { NavSection } from '../../../../model/site';

const LANGUAGES = `ar ca cs da de en es fi fr fr-CA he hi hu id it ja ja-JP ko lv nl no pl pt pt-BR ro ru sv tr uk uz vi
  zh zh-CN zh-Hans zh-Hant zh-TW cn jp`.split(/\s+/);
const ALIASES = new Map([
  ['nb', 'no'],
  ['nn', 'no'],
  ['iw', 'he'],
  ['kr', 'ko'],
  ['zh-hk', 'zh-Hant'],
  ['zh-mo', 'zh-Hant'],
]);

/** The nearest of Mintlify's languages to a locale. */
export function languageOf(locale: string): string | undefined {
  for (const parts = locale.toLowerCase().split(/[-_]/); parts.length > 0; parts.pop()) {
    const code = parts.join('-');
    const language = ALIASES.get(code) ?? LANGUAGES.find((known) => known.toLowerCase() === code);
    if (language) return language;
  }
  return undefined;
}

/** Gives each section one of Mintlify's languages. A locale with none of its own becomes tabs of the default language. */
export function withLanguages(sections: NavSection[]): { sections: NavSection[]; unsupported: string[] } {
  const defaultCode = sections.find(({ locale }) => locale?.isDefault)?.locale?.code;
  const locale = { code: languageOf(defaultCode ?? '') ?? 'en', isDefault: true };
  const owners = new Map([[locale.code, defaultCode]]);
  const unsupported = new Set<string>();
  const mapped = sections.map((section) => {
    if (!section.locale || section.locale.isDefault) return { ...section, locale };
    const { code } = section.locale;
    const language = languageOf(code);
    if (language && !owners.has(language)) owners.set(language, code);
    if (language && owners.get(language) === code) return { ...section, locale: { code: language, isDefault: false } };
    unsupported.add(code);
    return { ...section, locale, label: `${section.label} (${code})` };
  });
  return { sections: mapped, unsupported: [...unsupported] };
}
