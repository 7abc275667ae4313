import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { afterEach } from 'vitest';
import type { Api, ApiEvent, Call, PageDetail } from '../../core/api/contract';
import { createApi } from '../../core/api/server';
import { parseSlugMap } from '../../core/slug-map';
import { isolatedGitEnv } from '../support/git';

Object.assign(process.env, isolatedGitEnv);

export const INTRO = 'docs/intro.md';
export const SETUP = 'docs/setup.md';

export const intro = `---
title: Intro
---

Welcome to the quick tour of the product.

:::tip
Read [the setup page](./setup.md) first.
:::

A paragraph that stands between the two callouts.

:::note
Nothing here is final.
:::

That is the end of the tour.
`;

export const setup = `---
title: Setup
---

Install the package with your usual tool.

:::warning
Back up your data.
:::

Then restart the machine.
`;

/** A small Docusaurus site. */
export const siteFiles = {
  'docusaurus.config.js': `module.exports = { title: 'Tour', url: 'https://old.example.com', baseUrl: '/', presets: [['classic', { docs: {} }]] };\n`,
  [INTRO]: intro,
  [SETUP]: setup,
};

const open: Api[] = [];
afterEach(() => Promise.all(open.splice(0).map((api) => api.close())));

export function startApi(sampleDir?: string) {
  const events: ApiEvent[] = [];
  // As over a transport, only JSON gets through.
  const json = <T>(value: T): T => JSON.parse(JSON.stringify(value));
  const api = createApi({ emit: (event) => events.push(json(event)), sampleDir });
  open.push(api);
  const call = ((method: string, params?: unknown) => api.call(method, params).then(json)) as Call;
  return { api, call, events };
}

/** A window on a site. */
export async function openSite(from: string, to?: string) {
  const { api, call, events } = startApi();
  const view = await call('open', { from, to });
  const page = (id: string) => call('page', { page: id });
  /** Types `text` over the first `old` in the output. */
  const type = async (id: string, old: string, text: string) => {
    const { output, revision } = await page(id);
    const start = output.indexOf(old);
    if (start < 0) throw new Error(`The output has no "${old}":\n${output}`);
    return (await call('typeInOutput', { page: id, revision, edits: [{ start, end: start + old.length, text }] })).page;
  };
  const decide = async (id: string, sourceText: string, state: 'accepted' | 'rejected' | 'pending') =>
    call('decide', { page: id, changeIds: [changeAt(await page(id), sourceText).id], state });
  const accept = (id: string) => call('decidePage', { page: id, state: 'accepted' });
  const write = (force?: boolean) => call('write', { pages: 'all', force });
  return { api, call, events, view, page, type, decide, accept, write };
}

/** The change that replaces some of this text of the source. */
export function changeAt({ changes, source }: PageDetail, text: string) {
  const start = source.indexOf(text);
  const change = changes.find(({ edits }) =>
    edits.some((edit) => edit.source.start < start + text.length && start < edit.source.end),
  );
  if (start < 0 || !change) throw new Error(`No change is about "${text}".`);
  return change;
}

export const read = (root: string, path: string) => readFileSync(join(root, path), 'utf8');
export const exists = (root: string, path: string) => existsSync(join(root, path));

export function rowOf(root: string, id: string, file = 'mintlify/slug-map.csv') {
  return parseSlugMap(read(root, file)).rows.find((row) => row.docusaurusFile === id);
}

/** The file that the slug map names for a source, from the root of the site. */
export const outputOf = (root: string, id: string) => `mintlify/${rowOf(root, id)?.mintlifyFile}`;
