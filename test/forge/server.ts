// A loopback server with the pull request endpoints of GitHub's REST API and of GitLab's v4 API.
import { createServer, type ServerResponse } from 'node:http';
import type { AddressInfo } from 'node:net';
import { json } from 'node:stream/consumers';
import { onTestFinished } from 'vitest';
import { tempFolder } from '../support/folders';
import { git, tempRepository } from '../support/git';

export const TOKEN = ['not', 'a', 'real', 'token'].join('-');
export type Kind = 'github' | 'gitlab';

interface Pull {
  branch: string;
  base: string;
  body: string;
  state: 'open' | 'closed' | 'merged';
  isFork?: boolean;
}

/** `lost` does the work, then cuts the reply off. */
type Fault = 'lost' | ((response: ServerResponse) => void);

export const status =
  (code: number, headers = {}, message = 'No') =>
  (response: ServerResponse) =>
    void response.writeHead(code, headers).end(JSON.stringify({ message }));

export async function forgeServer(kind: Kind) {
  const isHub = kind === 'github';
  const pulls: Pull[] = [];
  const requests: string[] = [];
  const faults: Record<string, Fault[]> = {};
  const path = isHub ? '/repos/acme/shop/pulls' : '/api/v4/projects/acme%2Fshop/merge_requests';
  const stateOf = ({ state }: Pull) => (isHub ? state.replace('merged', 'closed') : state.replace('open', 'opened'));
  const shown = (pull: Pull) => {
    const number = pulls.indexOf(pull) + 1;
    const [url, source] = [`${origin}/requests/${number}`, pull.isFork ? 2 : 1];
    return isHub
      ? {
          number,
          html_url: url,
          body: pull.body || null,
          merged_at: pull.state === 'merged' ? '2026-01-01T00:00:00Z' : null,
          head: { ref: pull.branch, repo: { id: source } },
          base: { ref: pull.base, repo: { id: 1 } },
        }
      : {
          id: 1000 + number,
          iid: number,
          web_url: url,
          description: pull.body || null,
          source_branch: pull.branch,
          source_project_id: source,
          target_project_id: 1,
        };
  };

  function list({ searchParams: query }: URL) {
    const branch = query.get('head')?.replace('acme:', '') ?? query.get('source_branch');
    const base = query.get('base') ?? query.get('target_branch');
    const all = pulls.filter(
      (pull) => stateOf(pull) === query.get('state') && pull.base === base && (!branch || pull.branch === branch),
    );
    const [page, size] = [Number(query.get('page') ?? 1), Number(query.get('per_page') ?? 30)];
    const next = page * size < all.length ? String(page + 1) : '';
    const headers = isHub
      ? { link: next && `<${origin}/elsewhere?page=${next}>; rel="next"` }
      : { 'x-next-page': next };
    return [200, all.slice((page - 1) * size, page * size).map(shown), headers];
  }

  function answer(method: string, url: URL, fields) {
    if (method === 'GET' && url.pathname === path) return list(url);
    const body = isHub ? fields.body : fields.description;
    if (body?.length > 65_536) return [422, { message: 'Body is too long' }];
    if (method === 'POST' && url.pathname === path) {
      const [branch, base] = isHub ? [fields.head, fields.base] : [fields.source_branch, fields.target_branch];
      if (!branch || !base || !fields.title) return [isHub ? 422 : 400, { message: 'A field is missing' }];
      if (pulls.some((pull) => pull.state === 'open' && pull.branch === branch && !pull.isFork))
        return [isHub ? 422 : 409, { message: 'One exists already' }];
      return [201, shown(pulls[pulls.push({ branch, base, body, state: 'open' }) - 1])];
    }
    const pull = pulls[Number(url.pathname.slice(path.length + 1)) - 1];
    if (!pull || method !== (isHub ? 'PATCH' : 'PUT')) return [404, { message: 'Not Found' }];
    pull.body = body;
    if (isHub ? fields.state === 'closed' : fields.state_event === 'close') pull.state = 'closed';
    return [200, shown(pull)];
  }

  const server = createServer(async (request, response) => {
    const { method = '', url = '', headers } = request;
    requests.push(`${method} ${url}`);
    const fields = method === 'GET' ? {} : await json(request);
    const fault = faults[method]?.shift();
    if (typeof fault === 'function') return fault(response);
    if (isHub ? headers.authorization !== `Bearer ${TOKEN}` : headers['private-token'] !== TOKEN)
      return status(401)(response);
    const [code, data, more] = answer(method, new URL(url, origin), fields);
    const text = JSON.stringify(data);
    response.writeHead(code, {
      'content-type': 'application/json',
      'content-length': Buffer.byteLength(text),
      ...more,
    });
    if (fault) response.write(text.slice(0, 1), () => response.destroy());
    else response.end(text);
  });
  await new Promise<void>((resolve) => server.listen(0, '127.0.0.1', resolve));
  onTestFinished(() => void server.close().closeAllConnections());
  const origin = `http://127.0.0.1:${(server.address() as AddressInfo).port}`;
  // Both forges' variables are set, so that a test in a real CI job inherits no address.
  const none = { GITHUB_API_URL: '', CI_API_V4_URL: '', CI_PROJECT_ID: '' };
  const env = isHub
    ? { ...none, GITHUB_API_URL: origin, GITHUB_TOKEN: TOKEN, GITHUB_REPOSITORY: 'acme/shop' }
    : { ...none, CI_API_V4_URL: `${origin}/api/v4`, GITLAB_TOKEN: TOKEN, CI_PROJECT_PATH: 'acme/shop' };
  return { pulls, requests, faults, env, origin };
}

/** A repository whose `main` is pushed to a bare one. */
export function cloned(files: Record<string, string>) {
  const [root, bare] = [tempRepository(files), tempFolder()];
  git(bare, 'init', '-q', '--bare', '-b', 'main');
  git(root, 'remote', 'add', 'origin', bare);
  git(root, 'push', '-q', 'origin', 'main');
  return { root, bare };
}
