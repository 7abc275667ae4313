// Which forge to talk to. The address and the token come from the environment alone: a repository names neither.
import { remoteUrl } from '../git/config';
import { UserError } from '../model/errors';

export interface ForgeSettings {
  kind: 'github' | 'gitlab';
  api: string;
  token: string;
  /** `owner/name`, or a GitLab project's path or number. */
  project: string;
}

const FORGES = [
  { kind: 'github', api: 'GITHUB_API_URL', tokens: ['GITHUB_TOKEN', 'GH_TOKEN'], projects: ['GITHUB_REPOSITORY'] },
  { kind: 'gitlab', api: 'CI_API_V4_URL', tokens: ['GITLAB_TOKEN'], projects: ['CI_PROJECT_ID', 'CI_PROJECT_PATH'] },
] as const;

const NO_ADDRESS =
  '--pr needs the address of the API. Set GITHUB_API_URL (https://api.github.com) and GITHUB_TOKEN, or CI_API_V4_URL (https://gitlab.com/api/v4) and GITLAB_TOKEN.';

function checkedAddress(name: string, address: string): string {
  const url = URL.canParse(address) ? new URL(address) : undefined;
  if (!url || !/^https?:$/.test(url.protocol) || url.username || url.password || url.search || url.hash)
    throw new UserError(`${name} must be an http or https address, with no user name, password or query.`);
  return url.href.replace(/\/+$/, '');
}

export function forgeSettings(env: NodeJS.ProcessEnv, remote: string): ForgeSettings {
  const first = (names: readonly string[]): string | undefined => names.map((name) => env[name]?.trim()).find(Boolean);
  const named = FORGES.filter(({ api }) => env[api]);
  const forge = named.find(({ tokens }) => first(tokens)) ?? named[0];
  if (!forge) throw new UserError(NO_ADDRESS);
  const api = checkedAddress(forge.api, env[forge.api] ?? '');
  const token = first(forge.tokens);
  if (!token) throw new UserError(`--pr needs a token for ${api}. Set ${forge.tokens[0]}.`);
  // `fetch` would quote a header that it cannot send.
  if (!/^[!-~]+$/.test(token)) throw new UserError(`${forge.tokens[0]} holds a character that no token has.`);
  // Only the remote's path is used, never its host.
  const project = first(forge.projects) ?? remoteUrl(remote)?.pathname.replace(/^\/|(\.git)?\/?$/g, '');
  if (!project?.split('/').every((part) => /^(?!\.+$)[\w.-]+$/.test(part)))
    throw new UserError(`Galley cannot tell which project this is. Set ${forge.projects.at(-1)} to OWNER/NAME.`);
  return { kind: forge.kind, api, token, project };
}

/** For whatever git or a server says, which may repeat a token or a remote's password. */
export const withoutToken = (text: string, token: string): string =>
  text.replaceAll(token, '***').replace(/(?<=:\/\/)[^\s/@]+@/g, '***@');
