import { posix } from 'node:path';
import { escapeDestination, escapeText } from '../../markdown/escape';
import type { Range } from '../../model/change';
import { decodePath } from '../../rules/address';
import type { Page } from '../../rules/page';
import { readFileName, readNotionUrl } from './names';

/** A relation is `Title (address)`, and a file its path. Commas part the items of a list. */
const ITEM = /(?<=^|, )(?:(?<title>(?:(?!\), ).){1,300}?) \((?<page>\S+)\)|(?<file>\S+\.\w{2,5}))(?=, |$)/g;

export interface LinkInValue extends Range {
  markdown: string;
  /** The address as the value spells it, which a reader no longer sees. */
  address: string;
}

/** The relations and files in the value of a database's property, which an export writes as plain text. */
export function linksInValue(page: Page, value: string): LinkInValue[] {
  return [...value.matchAll(ITEM)].flatMap(({ 0: whole, index, groups = {} }) => {
    const address = groups.page ?? groups.file ?? '';
    const found = page.places.address(address, 'link');
    const href = found.kind === 'moved' ? found.href : groups.page && readNotionUrl(address) && address;
    if (!href) return [];
    const name = decodePath(address);
    const label = groups.title ?? (readFileName(name).id ? readFileName(name).title : posix.basename(name));
    const markdown = `[${escapeText(label)}](${escapeDestination(href)})`;
    return [{ start: index, end: index + whole.length, markdown, address }];
  });
}
