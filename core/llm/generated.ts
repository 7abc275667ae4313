// Adds a model's overview, descriptions and sections to a generated README or reference, each in its own region.
import { slug } from 'github-slugger';
import { oneLine } from '../base/words';
import { generatedChecker } from '../generate/checker';
import { readRepoFacts } from '../generate/facts';
import { writeMarker } from '../generate/markers';
import { readApi } from '../generate/reference/api';
import { blocks } from '../generate/reference/markup';
import { mergeRegions, MODEL_REGION, regionIds, type Region } from '../generate/regions';
import type { Generated, GeneratedFile } from '../generate/types';
import { escapeText } from '../markdown/escape';
import { toEditorText } from '../model/editor-text';
import { ifReadable } from '../model/errors';
import type { Finding } from '../model/finding';
import type { GenerateRequest } from '../model/generators';
import { fingerprint } from '../model/hash';
import { Checker, folderFiles, type SiteFiles } from '../qa';
import { markdownSite } from '../qa/sites/markdown';
import { readSettings } from '../settings/file';
import type { Model } from './client';
import { CodeIndex } from './code-index';
import { blocked, checkClaims, labelOf, newFault, unavailableFinding } from './gate';
import { writeProse, type ProseRequest } from './prose';
import type { Repo } from './types';
import { verdictOf } from './verify';

const OVERVIEW = 'Write an overview of this project in one or two paragraphs: what it does, and where a user starts.';
const DESCRIPTION =
  'Say in one to three sentences what the symbols in "code" are for. Then list each that has no doc comment, with one line on what it does.';
const SECTION = 'Write the body of the documentation section that "topic" describes.';

interface Part extends ProseRequest {
  id: string;
  title?: string;
}

/** The first file is the README, or the reference's first page. */
function partsOf({ folder, scan }: Repo, generator: string, files: GeneratedFile[]): Part[][] {
  const settings = readSettings(folder);
  const { symbols } = readApi(scan, settings);
  const { name, description = '' } = readRepoFacts(folder);
  const project = `${name}\n${description}`;
  const sections = (settings.sections ?? [])
    .filter((section) => (section.in ?? generator) === generator)
    .map(({ title, prompt }): Part => {
      const id = `section-${/^[\w -]+$/.test(title) ? slug(title) : fingerprint(title).slice(0, 8)}`;
      return { id, title, instruction: SECTION, topic: `${title}: ${prompt}\n\nProject: ${project}`, symbols };
    });
  return files.map((file, index) => {
    if (index === 0) return [{ id: 'overview', instruction: OVERVIEW, topic: project, symbols }, ...sections];
    if (!file.symbols?.length) return [];
    return [{ id: 'description', instruction: DESCRIPTION, topic: file.path, symbols: file.symbols, isSmall: true }];
  });
}

/** A titled section goes below the other regions, and the rest above them. */
function withRegion(path: string, text: string, region: Region, isTitled: boolean): string {
  const ids = regionIds(path, text);
  const others = ids.filter((id) => id !== region.id).map((id) => ({ id, text: '', keep: true }));
  return mergeRegions(path, text, isTitled ? [...others, region] : [region, ...others]);
}

function plannedFiles({ folder }: Repo, files: GeneratedFile[]): SiteFiles {
  const saved = folderFiles(folder);
  const texts = new Map(files.map(({ path, text }) => [path, text]));
  const paths = [...new Set([...saved.list(), ...texts.keys()])].filter((path) => texts.get(path) !== null);
  return { list: () => paths, read: (path) => texts.get(path) ?? saved.read(path) };
}

/** A part that is blocked, or gets no answer, leaves its file as the generator made it. */
export async function withProse(
  model: Model,
  repo: Repo,
  request: GenerateRequest,
  plain: Generated,
): Promise<Generated> {
  const code = new CodeIndex(repo);
  const planned = plannedFiles(repo, plain.files);
  const paths = plain.files.map(({ path }) => path);
  const levels = readSettings(repo.folder).checks;
  const checkers = [
    new Checker(planned, (seen) => markdownSite(repo.folder, seen), { levels }),
    generatedChecker(repo.folder, request, paths, planned),
  ];

  /** The file with the part in it, or why the part is refused. */
  function add(file: GeneratedFile, part: Part, written: { text: string; model: string }): GeneratedFile | string {
    const { path } = file;
    const page = file.text ?? '';
    const body = toEditorText(written.text);
    const subject = { path, page: `${page}\n\n`, symbols: part.symbols };
    const claims = checkClaims(code, subject, { start: subject.page.length, end: subject.page.length, text: body });
    if (typeof claims === 'string') return claims;
    const verdict = verdictOf(claims);
    const id = MODEL_REGION + part.id;
    const modelName = written.model.replace(/[^\w.:/-]|-(?=-)/g, '');
    const label = writeMarker(path, `Written by a model (${modelName}): ${verdict}`);
    const region = { id, text: blocks(part.title && `## ${escapeText(oneLine(part.title))}`, label, body) };
    const text = withRegion(path, page, region, !!part.title);
    if (!ifReadable(() => regionIds(path, text))) return 'it leaves a code block open';
    const whole = [{ start: 0, end: page.length, text }];
    const fault = checkers.map((checker) => newFault(checker, path, page, whole)).find(Boolean);
    return fault ?? { ...file, text, labels: { ...file.labels, [id]: labelOf({ ...written, verdict, claims }) } };
  }

  const parts = partsOf(repo, request.generator, plain.files);
  const answers = await Promise.all(
    paths.map((path, index) =>
      Promise.all(
        (parts[index] ?? []).map(async (part) => ({
          part,
          written: await writeProse(model, code, part).catch((error) => unavailableFinding(path, error)),
        })),
      ),
    ),
  );
  const findings: Finding[] = [...(plain.findings ?? [])];
  const files = plain.files.map((first, index) => {
    let file = first;
    for (const { part, written } of answers[index] ?? []) {
      if (!written) continue;
      const next = 'rule' in written ? written : add(file, part, written);
      if (typeof next === 'string') findings.push(blocked(file.path, next));
      else if ('rule' in next) findings.push(next);
      else file = next;
    }
    return file;
  });
  const notes = files.flatMap(({ path, labels = {} }) =>
    Object.entries(labels).map(([id, label]) => `To review: ${id} in ${path} (${label})`),
  );
  return { files, findings, notes: [...(plain.notes ?? []), ...notes] };
}
