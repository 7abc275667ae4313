// Docs that come from code. Each generated file is a proposal whose source is the file as it stands, or empty.
import { basename } from 'node:path';
import { Folder } from '../../files/folder';
import { contentHash } from '../../files/text';
import { generate, textIfAny, type Generation, type WantedFile } from '../../generate';
import { changesFor, GENERATED_RULES } from '../../generate/changes';
import { generatedChecker } from '../../generate/checker';
import { stateFolderOf } from '../../generate/declined';
import type { Model } from '../../llm/client';
import { ifReadable, UserError } from '../../model/errors';
import type { GenerateRequest } from '../../model/generators';
import { joinRegions, mergeLines } from '../../review/merge';
import type { ProposerInput } from '../../review/proposals';
import { unchangedProposal } from '../../rules/proposal';
import { inPlaceParts, unitAt } from '../../run/in-place';
import type { LongWork, PrepareTask, Proposer, Task } from '../../run/task';

/** What was written in the file after the generator read it is kept. */
function wantedNow(file: WantedFile, source: string): WantedFile {
  const { before = '', text } = file;
  if (source === before) return file;
  if (text === null || file.replacesForeign) return { ...file, text: source };
  return { ...file, text: joinRegions(mergeLines(before, source, text), 'mine') };
}

function openGenerated({ from, settings }: ProposerInput, request: GenerateRequest, generation: Generation): Proposer {
  const files = new Map(generation.files.map((file) => [file.path, file]));
  const sourceOf = (path: string): string => textIfAny(from, path) ?? '';

  const platform = [...files.keys()].some((path) => basename(path) === 'docs.json') ? 'mintlify' : 'plain';
  return {
    ...inPlaceParts(from, platform),
    units: [...files.keys()].map((path) => unitAt(path)),
    findings: generation.findings,
    rules: GENERATED_RULES,
    fingerprint: contentHash(JSON.stringify([settings, [...files.keys()]])),
    sourceHash: ({ sourcePath }) => contentHash(ifReadable(() => sourceOf(sourcePath)) ?? ''),
    propose: ({ sourcePath: path }) => {
      const source = sourceOf(path);
      const changes = changesFor(wantedNow(files.get(path) as WantedFile, source), source);
      return { ...unchangedProposal('page', path, path, source), changes };
    },
    openChecker: (planned) => generatedChecker(from, request, [...files.keys()], planned),
  };
}

export function generateTask(request: GenerateRequest, generation: Generation): Task {
  return {
    name: 'generate',
    stateFolder: stateFolderOf(request.generator),
    movesPages: false,
    reviewsFixes: false,
    makesFiles: true,
    fromCode: true,
    generate: request,
    openProposer: (input) => openGenerated(input, request, generation),
    commitSubject: (what) => `Generate ${what}`,
  };
}

export const prepareGenerate: PrepareTask<LongWork & { model?: Model }> = async (root, request, work) => {
  if (!request.generate) throw new UserError('Choose what to generate.');
  const addProse = work.model && (await import('../../llm')).proseBy(work.model);
  const generation = await generate(new Folder(root), request.generate, { ...work, addProse });
  if (generation.files.length === 0)
    throw new UserError(generation.findings[0]?.message ?? `There is nothing to generate in ${root}.`);
  return generateTask(request.generate, generation);
};
