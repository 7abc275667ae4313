import { z } from 'zod';
import { ForgeHttp, type RetryTiming } from './http';
import type { ForgeSettings } from './settings';
import type { Forge, PullRequest } from './types';

const merge = z.object({
  iid: z.number(),
  web_url: z.string(),
  description: z.string().nullish(),
  source_branch: z.string(),
  source_project_id: z.number().nullish(),
  target_project_id: z.number().nullish(),
});

const plain = ({ iid, web_url, source_branch, description }: z.infer<typeof merge>): PullRequest => ({
  number: iid,
  url: web_url,
  branch: source_branch,
  body: description ?? '',
});

export function gitlab(settings: ForgeSettings, timing?: RetryTiming): Forge {
  const http = new ForgeHttp(settings, { 'private-token': settings.token }, timing);
  const path = `/projects/${encodeURIComponent(settings.project)}/merge_requests`;
  const list = async (query: Record<string, string>): Promise<PullRequest[]> =>
    (await http.list(path, query, merge))
      .filter((each) => each.source_project_id === each.target_project_id)
      .map(plain);
  return {
    listOpen: (base) => list({ state: 'opened', target_branch: base }),
    listDeclined: (base, branch) => list({ state: 'closed', target_branch: base, source_branch: branch }),
    async create({ base, branch, title, body }) {
      const fields = { source_branch: branch, target_branch: base, title, description: body };
      return plain(await http.send('POST', path, merge, { ...fields, remove_source_branch: true }));
    },
    async update(number, { body, close }) {
      const fields = { description: body, state_event: close ? 'close' : undefined };
      return plain(await http.send('PUT', `${path}/${number}`, merge, fields));
    },
  };
}
