import { posix } from 'node:path';

const EXPORTED_NAME = /^(?:(.*) )?([\da-f]{32})(_all)?$/s;
const NOTION_URL = /^https?:\/\/(?:[\w-]+\.)?notion\.(?:so|site|com)\/[^?#]*?([\da-f]{32})\/?(?:\?([^#]*))?(#.*)?$/i;

export type Format = 'md' | 'html' | 'csv';

export function formatOf(path: string): Format | undefined {
  return (['md', 'html', 'csv'] as const).find((format) => path.toLowerCase().endsWith(`.${format}`));
}

/** Reads the name of a folder: `Title <32 hex digits>`. Notion cuts the title short. */
export function readFolderName(name: string): { title: string; id?: string; allRows: boolean } {
  const match = EXPORTED_NAME.exec(name);
  if (!match) return { title: name, allRows: false };
  return { title: match[1]?.trim() || 'Untitled', id: match[2], allRows: match[3] !== undefined };
}

export const readFileName = (path: string): ReturnType<typeof readFolderName> => readFolderName(posix.parse(path).name);

/** The page that an address at Notion opens. `p` names one that is shown over a database. */
export function readNotionUrl(href: string): { id: string; fragment: string } | undefined {
  const [, id, query, fragment = ''] = NOTION_URL.exec(href) ?? [];
  return id ? { id: (new URLSearchParams(query).get('p') ?? id).toLowerCase(), fragment } : undefined;
}
