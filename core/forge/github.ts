import { z } from 'zod';
import { ForgeHttp, type RetryTiming } from './http';
import type { ForgeSettings } from './settings';
import type { Forge, PullRequest } from './types';

const side = z.object({ ref: z.string(), repo: z.object({ id: z.number() }).nullable() });
const pull = z.object({
  number: z.number(),
  html_url: z.string(),
  body: z.string().nullish(),
  merged_at: z.string().nullish(),
  head: side,
  base: side,
});
type Pull = z.infer<typeof pull>;

const plain = ({ number, html_url, head, body }: Pull): PullRequest => ({
  number,
  url: html_url,
  branch: head.ref,
  body: body ?? '',
});

export function github(settings: ForgeSettings, timing?: RetryTiming): Forge {
  const headers = {
    authorization: `Bearer ${settings.token}`,
    accept: 'application/vnd.github+json',
    'x-github-api-version': '2022-11-28',
  };
  const http = new ForgeHttp(settings, headers, timing);
  const path = `/repos/${settings.project}/pulls`;
  const [owner] = settings.project.split('/');
  const list = async (query: Record<string, string>): Promise<PullRequest[]> =>
    (await http.list(path, query, pull))
      .filter(({ head, base, merged_at }) => head.repo?.id === base.repo?.id && !merged_at)
      .map(plain);
  return {
    listOpen: (base) => list({ state: 'open', base }),
    listDeclined: (base, branch) => list({ state: 'closed', base, head: `${owner}:${branch}` }),
    create: async ({ branch, ...rest }) => plain(await http.send('POST', path, pull, { head: branch, ...rest })),
    update: async (number, { body, close }) =>
      plain(await http.send('PATCH', `${path}/${number}`, pull, { body, state: close ? 'closed' : undefined })),
  };
}
