// Keeps one pull request, for each base branch, in step with the drift of that branch.
import { badBranch } from '../git/refusals';
import { Git } from '../git/run';
import { UserError } from '../model/errors';
import { bodyOf, mergedBody, stampOf } from './body';
import { commitOf, headIsGalleys, holdsOthersWork, TITLE, treeWith } from './commits';
import { github } from './github';
import { gitlab } from './gitlab';
import type { RetryTiming } from './http';
import { Remote, REMOTE } from './remote';
import { forgeSettings } from './settings';
import type { Forge, PullRequestContent, PullRequest } from './types';

const BRANCHES = 'galley/drift';

export interface Published {
  action: 'opened' | 'updated' | 'unchanged' | 'closed' | 'kept' | 'declined' | 'superseded' | 'own-commit' | 'none';
  branch?: string;
  url?: string;
}

export interface PublishOptions {
  env: NodeJS.ProcessEnv;
  base?: string;
  timing?: RetryTiming;
}

interface PublishContext {
  git: Git;
  remote: Remote;
  forge: Forge;
  head: string;
  base: string;
}

async function contextOf(root: string, { env, base: given, timing }: PublishOptions): Promise<PublishContext> {
  const git = new Git(root, 'read');
  const head = await git.headCommit();
  if (!head) throw new UserError('--pr needs git, and a repository with a commit.');
  const url = await git.ask(['config', '--get', `remote.${REMOTE}.url`]);
  if (!url) throw new UserError(`--pr pushes to the remote ${REMOTE}, and this repository has none.`);
  const settings = forgeSettings(env, url);
  const base = given || (await git.branch()) || env.GITHUB_BASE_REF || env.GITHUB_REF_NAME || env.CI_COMMIT_BRANCH;
  if (!base) throw new UserError('No branch is checked out. Name the one to merge into with --base.');
  if ((await git.ask(['check-ref-format', `refs/heads/${base}`])) === undefined) throw badBranch(base);
  const forge = (settings.kind === 'github' ? github : gitlab)(settings, timing);
  return { git, remote: new Remote(root, settings.token), forge, head, base };
}

const isAncestor = async (git: Git, older: string, newer: string): Promise<boolean> =>
  (await git.ask(['merge-base', '--is-ancestor', older, newer])) !== undefined;

// A later branch is numbered after a plus, which the name of a base is unlikely to hold.
const branchName = (base: string, turn = 1): string => `${BRANCHES}/${base}${turn > 1 ? `+${turn}` : ''}`;

async function openRequest({ forge, base }: PublishContext): Promise<PullRequest | undefined> {
  return (await forge.listOpen(base)).find(({ branch }) => branch.replace(/\+\d+$/, '') === branchName(base));
}

interface Branch {
  name: string;
  tip?: string;
  isTaken: boolean;
}

/** The open request's branch, or else the first on which no person has left work. */
async function branchFor({ git, remote, head, base }: PublishContext, request?: PullRequest): Promise<Branch> {
  const tips = await remote.tips(base, branchName(base), `${branchName(base)}+*`);
  const baseTip = tips.get(base);
  if (!baseTip) throw new UserError(`${REMOTE} has no branch ${base}. Push it, or name another with --base.`);
  await remote.fetch([...tips.keys()]);
  if (!(await isAncestor(git, head, baseTip)))
    throw new UserError(`HEAD is not in ${base} on ${REMOTE}, so the pull request would publish it. Push it first.`);
  for (let turn = 1; ; turn++) {
    const name = request?.branch ?? branchName(base, turn);
    const tip = tips.get(name);
    const isTaken = !!tip && (await holdsOthersWork(git, tip, baseTip));
    if (request || !isTaken) return { name, tip, isTaken };
  }
}

/** False when the branch already holds this. */
async function push(
  { git, remote, head }: PublishContext,
  { name, tip }: Branch,
  { files }: PullRequestContent,
): Promise<boolean> {
  const tree = await treeWith(git, files);
  if (tip && (await git.ask(['rev-parse', `${tip}^{tree}`, `${tip}^`])) === `${tree}\n${head}`) return false;
  await remote.push(await commitOf(git, tree, head), name, tip);
  return true;
}

async function create(context: PublishContext, branch: string, body: string): Promise<PullRequest> {
  try {
    return await context.forge.create({ base: context.base, branch, title: TITLE, body });
  } catch (error) {
    // When a reply is lost the request may exist all the same, and the forge then refuses a second.
    const made = await openRequest(context).catch(() => undefined);
    if (made) return made;
    throw error;
  }
}

async function publish(context: PublishContext, proposal: PullRequestContent): Promise<Published> {
  const { git, forge, head, base } = context;
  const request = await openRequest(context);
  const isWanted = proposal.held.length > 0 || proposal.open.some(({ level }) => level !== 'LOW');
  if (!request && !isWanted) return { action: 'none' };
  const branch = await branchFor(context, request);
  const done = (action: Published['action'], { url }: PullRequest): Published => ({ action, branch: branch.name, url });
  const body = bodyOf(proposal, head, !branch.isTaken);

  if (!request) {
    const declined = (await forge.listDeclined(base, branch.name)).find((old) => old.body.includes(stampOf(proposal)));
    if (declined) return done('declined', declined);
    await push(context, branch, proposal);
    return done('opened', await create(context, branch.name, body));
  }
  const madeAt = branch.tip && !branch.isTaken && (await git.ask(['rev-parse', `${branch.tip}^`]));
  if (madeAt && madeAt !== head && (await isAncestor(git, head, madeAt))) return done('superseded', request);
  const merged = mergedBody(request.body, body);
  if (!isWanted && !branch.isTaken)
    return done('closed', await forge.update(request.number, { body: merged, close: true }));
  const isPushed = !branch.isTaken && (await push(context, branch, proposal));
  if (merged !== request.body) await forge.update(request.number, { body: merged });
  if (branch.isTaken) return done('kept', request);
  return done(isPushed || merged !== request.body ? 'updated' : 'unchanged', request);
}

/** `propose` is called only once the settings are known to be sound, since it may ask a model. */
export async function publishDrift(
  root: string,
  options: PublishOptions,
  propose: () => Promise<PullRequestContent>,
): Promise<Published> {
  const context = await contextOf(root, options);
  if (context.base.startsWith(`${BRANCHES}/`) || (await headIsGalleys(context.git))) return { action: 'own-commit' };
  return publish(context, await propose());
}
