import { lazy } from '../base/lazy';
import type { AssetCopy } from '../model/proposal';
import type { Unit } from '../model/unit';
import type { TargetPlatform } from '../platforms/types';
import type { ProposerInput } from '../review/proposals';
import type { NewAddress, Places } from '../rules/page';
import { assetPath, encodePath } from '../rules/site/names';
import { Nearest } from '../rules/site/nearest';
import type { Destination, OpenedSource, Referrer } from '../rules/source';
import { requestPath } from './placement';
import type { Snippets } from './snippets';
import { slugKey, type TargetFolder } from './target-folder';

export interface NewSiteParts {
  input: ProposerInput;
  source: OpenedSource;
  target: TargetPlatform;
  existing: TargetFolder;
  pages: Unit[];
  snippets: Snippets;
  inPlace: boolean;
}

/** What a page turned out to need, as its rules asked where things are. */
export interface Needs {
  assets: Map<string, AssetCopy>;
  snippets: Set<string>;
}

/** Knows where everything of the old site is in the new one. */
export class NewSite {
  readonly pages: ReadonlyMap<string, Unit>;
  readonly nearest = lazy(() => new Nearest(this.parts.pages.flatMap(({ url }) => url ?? [])));

  constructor(readonly parts: NewSiteParts) {
    this.pages = new Map(parts.pages.map((unit) => [unit.sourcePath, unit]));
  }

  requestPath(oldUrl: string): string {
    return requestPath(oldUrl, this.parts.source.site, this.parts.input.settings.basePath);
  }

  placesFor(referrer: Referrer, needs: Needs): Places {
    const { source, existing, snippets } = this.parts;
    return {
      address: (href, usage) => this.addressOf(source.resolve(href, usage, referrer), needs, usage === 'link'),
      file: (path) => this.addressOf(source.describeFile(path), needs, false),
      page: (path) => {
        const { url, page } = this.pages.get(path) ?? {};
        return url === undefined || !page ? undefined : { url: encodePath(url), page };
      },
      snippet: (path) => {
        const snippet = snippets.find(path);
        if (snippet?.unit) needs.snippets.add(snippet.unit.sourcePath);
        return snippet;
      },
      component: (name) => existing.components.get(name),
      mapped: (path, name) => {
        const found = existing.exportsOf(slugKey(path), name);
        return found.find((each) => each.name === name) ?? found[0];
      },
    };
  }

  private addressOf(destination: Destination, needs: Needs, suggests: boolean): NewAddress {
    switch (destination.kind) {
      case 'unchanged':
        return destination;
      case 'missing':
        return {
          kind: 'missing',
          suggestion: suggests ? this.nearest().to(this.requestPath(destination.wanted)) : undefined,
        };
      case 'page': {
        const url = this.pages.get(destination.path)?.url;
        if (url === undefined) return { kind: 'missing' };
        const note = destination.guessed
          ? `This link worked only where the host adds or drops a last slash. It is taken to mean ${url}.`
          : undefined;
        return { kind: 'moved', href: encodePath(url) + destination.suffix, note, isGuess: destination.guessed };
      }
      case 'old-site': {
        const why = 'is not among the docs that are being migrated';
        const found = this.onOldSite(destination.url, destination.suffix, why);
        return found.kind === 'moved' && destination.guessed ? { ...found, isGuess: true } : found;
      }
      case 'file':
        return this.copied(destination, needs);
    }
  }

  private onOldSite(url: string, suffix: string, why: string): NewAddress {
    const { origin } = this.parts.source.site;
    if (this.requestPath(url) === '/') return { kind: 'moved', href: `/${suffix}` };
    if (origin === undefined) return { kind: 'missing' };
    return {
      kind: 'moved',
      href: origin + encodePath(url) + suffix,
      note: `${url} ${why}, so the link names the old site. Keep it served there.`,
    };
  }

  private copied({ path, suffix, servedAt, staticPath }: Destination & { kind: 'file' }, needs: Needs): NewAddress {
    const { target, existing, input, inPlace, source } = this.parts;
    if (inPlace) return { kind: 'moved', href: encodePath(`/${path}`) + suffix };
    if (!target.servesFile(staticPath ?? path)) {
      const why = `is a kind of file that ${target.syntax.label} does not serve`;
      return servedAt === undefined ? { kind: 'missing', reason: why } : this.onOldSite(servedAt, suffix, why);
    }
    const wanted = staticPath === undefined ? path : (input.settings.keepStaticPrefix ? 'static/' : '') + staticPath;
    let to = assetPath(input.from, path, wanted, { isKnown: servedAt !== undefined });
    const top = to.split('/')[0] ?? '';
    const sameAddress =
      staticPath === undefined ? source.resolve(`/${to}`, 'embed', { path: '', page: undefined }) : undefined;
    const isTaken = sameAddress?.kind === 'file' && sameAddress.path !== path;
    const isOffLimits =
      target.protectedFolders.includes(top) ||
      /^(docs|mint|redirects|package)\.json$|^galley\.yaml$|^slug-map\.csv$/.test(to);
    if (isTaken || (isOffLimits && !(existing.has(to) && to.includes('/')))) to = `assets/${to}`;
    needs.assets.set(to, { from: path, to });
    return { kind: 'moved', href: encodePath(`/${to}`) + suffix };
  }
}
