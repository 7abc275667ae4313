import { create } from 'zustand';
import type { FolderInspection, FolderListing, Params, RecentFolder } from '../../core/api/contract';
import type { StartFolder } from '../../core/api/host';
import { messageOf } from '../../core/model/errors';
import type { GenerateRequest } from '../../core/model/generators';
import { call } from '../client/client';
import { desktop } from '../client/desktop';
import { openDialog, type FolderChoice } from '../dialogs/store';
import { toast, toastError } from '../toasts/store';
import { useWorkspace } from '../workspace/store';
import { canRunIn, findTask, loadTasks, useTasks } from '../workspace/tasks';
import { closeWorkspace, openWorkspace } from './open';

interface WelcomeState {
  recent: RecentFolder[];
  /** The folder whose target is being chosen. */
  folder?: FolderInspection;
  lastGenerate?: { from: string; generate: GenerateRequest };
  unpacking?: boolean;
  listing?: FolderListing;
  listingError?: string;
}

export const useWelcome = create<WelcomeState>(() => ({ recent: [] }));

export function loadRecent(): void {
  // The list is a convenience, and a core that cannot answer is reported by whatever is tried next.
  call('recentFolders').then(
    (recent) => useWelcome.setState({ recent }),
    () => useWelcome.setState({ recent: [] }),
  );
}

export function forgetRecent(from: string): void {
  call('forgetRecentFolder', { from }).then((recent) => useWelcome.setState({ recent }), toastError);
}

export async function listFolders(path?: string): Promise<FolderListing | undefined> {
  try {
    const listing = await call('listFolders', { path });
    useWelcome.setState({ listing, listingError: undefined });
    return listing;
  } catch (error) {
    useWelcome.setState({ listingError: messageOf(error) });
    return undefined;
  }
}

export function chooseFolder(choice: FolderChoice): void {
  if (!desktop) return openDialog({ name: 'folder', ...choice });
  const { title, start, zip, onChoose } = choice;
  desktop.chooseFolder({ title, defaultPath: start, zip }).then((path) => path && onChoose(path), toastError);
}

async function inspect(path: string): Promise<FolderInspection | undefined> {
  if (!(await closeWorkspace())) return undefined;
  leaveFolder();
  // Unpacking a zip takes a while.
  useWelcome.setState({ unpacking: /\.zip$/i.test(path) });
  try {
    await loadTasks();
    return await call('inspectFolder', { path });
  } catch (error) {
    useWorkspace.setState({ openError: messageOf(error) });
    return undefined;
  } finally {
    useWelcome.setState({ unpacking: false });
  }
}

/** Goes to the choice of a target, or to the news that the folder has no docs. */
export async function offerFolder(path: string): Promise<void> {
  useWelcome.setState({ folder: await inspect(path) });
}

export function askForFolder(): void {
  chooseFolder({ title: 'Open a folder', onChoose: offerFolder });
}

export function askForZip(): void {
  chooseFolder({ title: 'Open a zip', zip: true, onChoose: offerFolder });
}

/** The command line has already chosen the target, if only by default. */
export async function openStartFolder({ from, to, task }: StartFolder): Promise<void> {
  const folder = await inspect(from);
  const info = findTask(useTasks.getState().tasks, task);
  if (folder && (folder.source || (info && canRunIn(folder, info)))) await openWorkspace({ task, from, to });
  else useWelcome.setState({ folder });
}

export async function startReview(params: Params<'open'>): Promise<void> {
  if (await openWorkspace(params)) leaveFolder();
}

export function openDropped(file: File): void {
  const path = desktop?.pathForFile(file);
  if (path) void offerFolder(path);
  else toast('warn', 'A browser does not say where a dropped folder is. Choose “Open a folder…” instead.');
}

export function leaveFolder(): void {
  useWelcome.setState({ folder: undefined });
  useWorkspace.setState({ openError: undefined });
}

/** The open folder, or the one that the welcome screen is showing. */
export const folderInHand = (): string | undefined =>
  useWorkspace.getState().site?.from ?? useWelcome.getState().folder?.path;

/** Closes the open site first. If the task then fails, the welcome screen says why, with the folder still at hand. */
export async function startInPlace(params: Params<'open'>): Promise<void> {
  if (useWorkspace.getState().site) await offerFolder(params.from);
  if (!useWorkspace.getState().site) await startReview(params);
}

export function findDrift(): void {
  const from = folderInHand();
  if (from !== undefined) void startInPlace({ task: 'drift', from });
}
