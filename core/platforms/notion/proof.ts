import { perObject } from '../../base/lazy';
import { addTo } from '../../base/lists';
import type { ProvedSite, SourceProof } from '../../proof/syntax';

const ID = /(?<![\da-f])[\da-f]{32}(?![\da-f])/g;

export const proof: SourceProof = { indentsChildren: true, placesOf };

/** What a link may have become, if it names a page of the export. Notion knows a page by its id, in a URL or a path. */
function placesOf(site: ProvedSite, link: string): string[] | undefined {
  const [address = '', fragment = ''] = link.replaceAll('%20', ' ').split('#');
  const isOwn =
    !/^\w+:/.test(address) || /^https?:\/\/[\w.-]*notion\.\w+\//.test(address) || address.startsWith(`${site.origin}/`);
  const id = isOwn ? idIn(address) : undefined;
  const urls = id === undefined ? undefined : indexOf(site).get(id);
  const dashed = fragment.replace(/^(\w{8})(\w{4})(\w{4})(\w{4})(\w{12})$/, '$1-$2-$3-$4-$5');
  // A Markdown export has no block for a block's id to name.
  const isBlock = /^[\da-f-]{36}$/.test(dashed);
  return urls?.flatMap((url) => [...(fragment ? [`${url}#${dashed}`] : []), ...(isBlock || !fragment ? [url] : [])]);
}

const indexOf = perObject((site: ProvedSite): Map<string, string[]> => {
  const index = new Map<string, string[]>();
  for (const { sourcePath, url } of site.units) {
    const id = idIn(sourcePath);
    if (id && url !== undefined) addTo(index, id, url);
  }
  return index;
});

function idIn(path: string): string | undefined {
  const name = path.slice(path.lastIndexOf('/') + 1);
  return name.match(ID)?.at(-1);
}
