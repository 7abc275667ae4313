import { LineIndex } from '../../model/lines';
import { ConfigFiles, type JsonPart } from '../../rules/site-files/config-file';
import { readOrNothing } from '../site';
import type { ConfigValue, SiteConfig, SiteFiles } from '../types';

/** What the configuration of a routed site says. */
export interface RoutedConfig extends Pick<SiteConfig, 'faults' | 'links'> {
  /** Undefined where there is no navigation to read. */
  entries?: ConfigValue[];
  redirects: { source: ConfigValue; destination: ConfigValue }[];
  variables: Map<string, string>;
}

export function stringOf(part: JsonPart | undefined): ConfigValue | undefined {
  if (part?.node.type !== 'string') return undefined;
  const { offset, length } = part.node;
  return { path: part.file.path, value: part.node.value as string, start: offset + 1, end: offset + length - 1 };
}

/** What reading any configuration in JSON takes. A platform extends it with the shape of its own. */
export abstract class ConfigReader {
  protected readonly json: ConfigFiles;
  protected readonly result: RoutedConfig = { faults: [], links: [], redirects: [], variables: new Map() };

  constructor(files: SiteFiles) {
    this.json = new ConfigFiles((path) => readOrNothing(files, path));
  }

  protected withSyntaxFaults(): RoutedConfig {
    for (const { sourcePath: path, source, findings } of this.json.proposals()) {
      for (const { line, column, message } of findings) {
        const start = new LineIndex(source).offsetAt(line, column);
        // The reader's own message goes on to say what a migration does about it.
        const cause = message.split(', so nothing')[0];
        this.result.faults.push({ path, start, end: start, message: `${cause}. Mend it: the site does not build.` });
      }
    }
    return this.result;
  }

  protected fault({ file, node }: JsonPart, message: string): void {
    const length = node.children ? 1 : node.length;
    this.result.faults.push({ path: file.path, start: node.offset, end: node.offset + length, message });
  }

  protected readRedirects(list: JsonPart | undefined): void {
    if (list && list.node.type !== 'array') this.fault(list, '"redirects" must be a list.');
    const sources = new Set<string>();
    for (const item of list ? this.json.items(list) : []) {
      const [source, destination] = ['source', 'destination'].map((key) => stringOf(this.json.property(item, key)));
      if (!source || !destination) this.fault(item, 'Give this redirect a "source" and a "destination".');
      else if (sources.has(source.value))
        this.fault(item, `${source.value} is redirected twice. Remove one of the two.`);
      else this.result.redirects.push({ source, destination });
      if (source) sources.add(source.value);
    }
  }
}
