export interface FenceInfo {
  language: string;
  /** Each word after the language, with quotes and braces kept together. */
  tokens: string[];
}

const TOKEN = /(?:[^\s"'{]+|"[^"]*"|'[^']*'|\{[^}]*\}|["'{])+/g;

export function readInfo(info: string): FenceInfo {
  const [, language = '', rest = ''] =
    /^(?:(?!title=|showLineNumbers)([^\s{"'=:]*)(?=$|[\s{:]):?)?(.*)$/.exec(info.trim()) ?? [];
  return { language, tokens: rest.match(TOKEN) ?? [] };
}

export function tokenValue(tokens: string[], name: string): string | undefined {
  const value = tokens.find((token) => token.startsWith(`${name}=`))?.slice(name.length + 1);
  return value?.replace(/^(["'])(.*)\1$/, '$2');
}
