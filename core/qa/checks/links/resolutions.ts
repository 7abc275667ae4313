import type { Range, Risk } from '../../../model/change';
import type { Fix } from '../../../model/finding';
import type { PageAddress, FileFacts, Problem, Resolution, Site } from '../../types';

export type Missing = Extract<Resolution, { kind: 'missing' }>;
type Resolved = { address: PageAddress; found: Resolution }[];

const known = new WeakMap<Site, { file: FileFacts; resolved: Resolved }>();

/**
 * Where each of a file's addresses leads. A relative one in a snippet has an answer for each page that shows it.
 * Several checks ask in a row, so the last answer is kept.
 */
export function resolutionsOf(file: FileFacts, site: Site): Resolved {
  const last = known.get(site);
  if (last?.file === file) return last.resolved;
  const resolved: Resolved = [];
  for (const address of file.addresses) {
    const dependsOnPage = file.kind === 'snippet' && !/^(\/|[a-z]+:)/i.test(address.href);
    const pages = dependsOnPage ? site.usedBy(file.path) : [file.path];
    for (const page of pages) resolved.push({ address, found: site.resolve(address, file.path, page) });
  }
  known.set(site, { file, resolved });
  return resolved;
}

/** Each address that leads nowhere, once. */
export function missingIn(file: FileFacts, site: Site, usage: PageAddress['usage']): Map<PageAddress, Missing> {
  const missing = new Map<PageAddress, Missing>();
  for (const { address, found } of resolutionsOf(file, site)) {
    if (found.kind === 'missing' && address.usage === usage && !missing.has(address)) missing.set(address, found);
  }
  return missing;
}

export function replacement({ start, end }: Range, text: string, risk: Risk = 'review'): Fix {
  return { summary: `Change it to ${text}`, edits: [{ start, end, text }], risk };
}

/** `fault` is a sentence with no full stop. */
export function missingProblem(
  at: Range,
  fault: string,
  { reason, suggestion, isUnsure }: Omit<Missing, 'kind'>,
): Problem {
  const advice = suggestion ? `Did you mean ${suggestion}?` : 'Correct it or remove it.';
  return {
    start: at.start,
    end: at.end,
    message: `${fault}${isUnsure ? ', unless the build adds it' : ''}. ${reason ? `${reason}. ` : ''}${advice}`,
    fix: suggestion ? replacement(at, suggestion) : undefined,
    severity: isUnsure ? 'warning' : undefined,
  };
}
