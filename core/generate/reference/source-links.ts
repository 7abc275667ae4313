import { relativePath } from '../../base/paths';
import { repositoryRoot, type Folder } from '../../files/folder';
import { GitConfig, gitFolders, remoteUrl } from '../../git/config';
import { escapeDestination } from '../../markdown/escape';
import { UserError } from '../../model/errors';

export type SourceLink = (file: string, line: number) => string;

/** Links name `HEAD`, the default branch, so that a page does not change with each commit or branch. */
export function sourceLinks(folder: Folder, given?: string): SourceLink | undefined {
  if (given !== undefined && !/^https?:\/\/\S+$/.test(given)) {
    throw new UserError(`The source URL "${given}" must start with https:// or http://.`);
  }
  const base = given ?? remoteBase(folder);
  if (base === undefined) return undefined;
  const mark = base.includes('//bitbucket.org/') ? 'lines-' : 'L';
  return (file, line) => escapeDestination(`${base.replace(/\/$/, '')}/${encodePath(file)}#${mark}${line}`);
}

const encodePath = (path: string): string => path.split('/').map(encodeURIComponent).join('/');

function remoteBase({ root }: Folder): string | undefined {
  const top = repositoryRoot(root);
  if (top === undefined) return undefined;
  const { gitDir, commonDir } = gitFolders(top);
  const url = remoteUrl(new GitConfig(gitDir, commonDir, undefined).get('remote.origin.url') ?? '');
  if (!url?.hostname.includes('.')) return undefined;
  // A remote may hold a user name and a token, which are left behind here.
  const { protocol, host, hostname, pathname } = url;
  const origin = protocol.startsWith('http') ? `${protocol}//${host}` : `https://${hostname}`;
  const view = hostname.includes('gitlab') ? '-/blob' : hostname === 'bitbucket.org' ? 'src' : 'blob';
  const below = encodePath(relativePath(top, root));
  return `${origin}${pathname.replace(/(\.git)?\/?$/, '')}/${view}/HEAD/${below}`;
}
