import { readDocument } from '../markdown/document';
import { refuseGitConflict } from '../markdown/git-conflict';
import { ParseError } from '../markdown/parse';
import { addressesOf, importsOf } from './references';
import { silencedLines } from './silence';
import type { Check, CheckedPage, CheckedPlatform, FileFacts, FileKind } from './types';

export const UNREADABLE = 'file-unreadable';

export function unreadableFacts(path: string, kind: FileKind, message: string, offset = 0): FileFacts {
  const problems = [{ rule: UNREADABLE, start: offset, end: offset, message }];
  return { path, kind, isUnreadable: true, problems, addresses: [], imports: [], secrets: [], silenced: [] };
}

/** All the work that needs a page's syntax tree. It is pure, so its result can be cached, or made in a worker. */
export function readFacts(
  { path, text, kind }: Pick<CheckedPage, 'path' | 'text' | 'kind'>,
  platform: CheckedPlatform,
  checks: readonly Check[],
): FileFacts {
  try {
    const { tree, fault } = platform.compile?.(text) ?? {};
    const document = readDocument(text, platform.dialect(path, text), fault ? undefined : tree);
    refuseGitConflict(document);
    const page: CheckedPage = { path, text, kind, platform, document, tree, fault };
    const facts: FileFacts = {
      path,
      kind,
      problems: [],
      addresses: addressesOf(document),
      imports: importsOf(document),
      anchors: platform.anchorsOf(document),
      secrets: [],
      silenced: silencedLines(document),
    };
    for (const check of checks) {
      check.run?.(page, (problem) => {
        // Checks spread tokens into their problems, and a token may hold a whole tree.
        const { start, end, message, severity } = problem;
        // Fixes write Markdown.
        const fix = document.dialect.syntax === 'html' ? undefined : problem.fix;
        facts.problems.push({ rule: check.id, start, end, message, fix, severity });
        if (check.findsSecrets) facts.secrets.push({ start, end });
      });
    }
    return facts;
  } catch (error) {
    if (!(error instanceof ParseError)) throw error;
    return unreadableFacts(path, kind, `This page cannot be read. ${error.message}.`, error.offset);
  }
}
