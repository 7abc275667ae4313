import type { Folder } from '../../../files/folder';
import { sourceFinding, type Finding, type Severity } from '../../../model/finding';
import { folderPath } from '../../../script/node-modules';
import { StaticReader } from '../../../script/static-reader';
import { TrustedReader } from '../../../script/trusted-reader';
import {
  listOf,
  objectOf,
  textOf,
  Unknown,
  UNKNOWN_SPREAD,
  type Dict,
  type Place,
  type ScriptReader,
  type Value,
} from '../../../script/values';

export const scalarText = (value: unknown): string | undefined =>
  typeof value === 'number' ? String(value) : textOf(value);

/** Reads a site's config. Its getters take a setting that matters, and report it when it is unknown. */
export class SiteReader {
  readonly findings: Finding[] = [];
  readonly deadEntries: (Place & { entry: string })[] = [];
  readonly scripts: ScriptReader;
  needsTrust = false;
  private readonly reported = new Set<string>();

  constructor(
    readonly folder: Folder,
    readonly siteDir: string,
    private readonly trust: boolean,
  ) {
    const reader = new StaticReader(folder, siteDir);
    const onFailure = (file: string, cause: string): void => {
      const message = `Running ${file} failed (${cause}), so it was read without running it. Install the site's packages if they are missing.`;
      this.report({ file, line: 1 }, 'site-config', 'warning', message);
    };
    this.scripts = trust ? new TrustedReader(folder, siteDir, reader, onFailure) : reader;
  }

  report({ file, line }: Place, rule: string, severity: Severity, message: string): void {
    const key = `${file}:${line}:${message}`;
    if (this.reported.has(key)) return;
    this.reported.add(key);
    this.findings.push(sourceFinding({ file, line }, rule, severity, message));
  }

  /** The first line of a file that has this text, for a finding about a value that carries no place. */
  placeOf(file: string, text: string): Place {
    const source = this.folder.textOrEmpty(file);
    return { file, line: source.slice(0, Math.max(0, source.indexOf(text))).split('\n').length };
  }

  /** A path of the config, which is absolute or starts at the site's folder, as a path of the opened folder. */
  path(configured: string): string {
    return folderPath(this.folder, this.siteDir, configured);
  }

  known(value: Value, what: string): Value {
    if (!(value instanceof Unknown)) return value;
    const isAbsent = value.reason.endsWith('does not exist in the opened folder');
    const helps = !this.trust && !isAbsent && !/\.(json|ya?ml)$/.test(value.place.file);
    this.needsTrust ||= helps;
    const otherwise = isAbsent ? " If the site's build makes it, build the site first." : '';
    const advice = helps ? ' Trust the folder (--trust) to have it run.' : otherwise;
    const message = `Galley could not read ${what}, because ${value.reason}.${advice}`;
    this.report(value.place, 'site-config', 'warning', message);
    return undefined;
  }

  text(value: Value, what: string): string | undefined {
    return scalarText(this.known(value, what));
  }

  object(value: Value, what: string): Dict {
    const object = objectOf(this.known(value, what));
    this.known(object[UNKNOWN_SPREAD], `part of ${what}`);
    return object;
  }

  /** The known items of a list. */
  list(value: Value, what: string): Value[] {
    const items = listOf(this.known(value, what));
    return items.filter((item) => this.known(item, `part of ${what}`) !== undefined);
  }

  /** Undefined, rather than empty, for a setting that is absent or unknown. */
  texts(value: Value, what: string): string[] | undefined {
    if (typeof value === 'string') return [value];
    const items = this.list(value, what).flatMap((item) => this.text(item, what) ?? []);
    return Array.isArray(value) ? items : undefined;
  }
}
