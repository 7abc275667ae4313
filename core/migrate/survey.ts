import type { Folder } from '../files/folder';
import { readFrontmatter } from '../markdown/frontmatter';
import type { TargetSyntax } from '../model/constructs';
import { sourceFinding, type Finding } from '../model/finding';
import { LineIndex } from '../model/lines';
import type { SourceSite } from '../model/site';
import type { Unit } from '../model/unit';
import { itemsUnder } from '../rules/site/navigation';
import type { OpenedSource } from '../rules/source';

export interface Survey {
  /** The files that each page includes. */
  includes: Map<Unit, string[]>;
  findings: Finding[];
}

/** One quick pass over every page, for what must be known of the whole site before any page is migrated. */
export function surveyPages(pages: Unit[], from: Folder, source: OpenedSource, target: TargetSyntax): Survey {
  const includes = new Map<Unit, string[]>();
  const strangeKeys = new Map<string, { file: string; line: number; count: number }>();
  for (const unit of pages) {
    const text = unit.page?.generated ?? from.textOrEmpty(unit.sourcePath);
    includes.set(unit, source.includesOf(unit.sourcePath, text));
    for (const { name, key } of (source.handledKeys && readFrontmatter(text)?.entries) ?? []) {
      if (source.handledKeys?.has(name)) continue;
      const seen = strangeKeys.get(name) ?? {
        file: unit.sourcePath,
        line: new LineIndex(text).positionAt(key.start).line,
        count: 0,
      };
      seen.count++;
      strangeKeys.set(name, seen);
    }
  }
  const findings = [...strangeKeys].map(([name, { file, line, count }]): Finding => {
    const effect = target.frontmatterKeys.known.has(name)
      ? 'gives it a meaning of its own: check that it fits'
      : 'ignores it';
    const message = `The frontmatter key \`${name}\` is kept on ${count} ${count === 1 ? 'page' : 'pages'}. ${target.label} ${effect}.`;
    return sourceFinding({ file, line }, 'frontmatter-key', 'info', message);
  });
  return { includes, findings };
}

/** What the navigation itself calls pages, by source path. */
export function navigationLabels({ navigation }: SourceSite): Map<string, string> {
  const labels = new Map<string, string>();
  for (const item of itemsUnder(navigation))
    if (item.type === 'page' && item.label && !labels.has(item.path)) labels.set(item.path, item.label);
  return labels;
}
