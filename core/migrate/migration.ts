import { isInside } from '../files/folder';
import { contentHash, decodeText, MAX_PAGE_BYTES } from '../files/text';
import { readDocument, type Document } from '../markdown/document';
import { refuseGitConflict } from '../markdown/git-conflict';
import { ParseError } from '../markdown/parse';
import { apply } from '../model/apply';
import type { RuleInfo } from '../model/change';
import { messageOf, UserError } from '../model/errors';
import { sourceFinding, type Finding } from '../model/finding';
import { LineIndex } from '../model/lines';
import type { Proposal } from '../model/proposal';
import type { SourcePage } from '../model/site';
import type { Unit } from '../model/unit';
import { chooseSource, chooseTarget } from '../platforms/registry';
import type { TargetPlatform } from '../platforms/types';
import type { SourceProof, TargetProof } from '../proof/syntax';
import type { ProposerInput } from '../review/proposals';
import { HELPER_RULE } from '../rules/page';
import { PageRun } from '../rules/page-run';
import { unchangedProposal } from '../rules/proposal';
import type { OpenedSource } from '../rules/source';
import { withAdjustments } from './adjustments';
import { NewSite, type Needs } from './new-site';
import { placePages } from './placement';
import { proposeSiteFiles } from './site-plan';
import { fileOf, Snippets } from './snippets';
import { navigationLabels, surveyPages } from './survey';
import { TargetFolder } from './target-folder';
import type { Migration } from './types';

export function openMigration(input: ProposerInput): Migration {
  return new SiteMigration(input);
}

interface ParsedPage {
  unit: Unit;
  document: Document;
  headingIds: (string | undefined)[];
}

class SiteMigration implements Migration {
  readonly sourceName: string;
  readonly targetName: string;
  readonly sourceProof?: SourceProof;
  readonly targetProof: TargetProof;
  readonly siteName: string;
  readonly origin?: string;
  readonly needsTrust: boolean;
  readonly units: Unit[];
  readonly findings: Finding[];
  readonly rules: RuleInfo[];
  readonly source: OpenedSource;
  private readonly target: TargetPlatform;
  private readonly newSite: NewSite;
  private readonly labels: Map<string, string>;
  private lastRead: ParsedPage | undefined;
  private lastLaidOut: { unit: Unit; file: string; text: string } | undefined;
  private knownFingerprint: string | undefined;

  constructor(private readonly input: ProposerInput) {
    const { from, to, settings, trust } = input;
    const inPlace = from.root === to.root;
    const platform = chooseSource(from, settings.source);
    const target = (this.target = chooseTarget(settings.target));
    if (inPlace && platform.name !== target.name) {
      throw new UserError(
        `${to.root} is the ${platform.label} site itself. Choose another folder for the ${target.syntax.label} site.`,
      );
    }
    const source = (this.source = platform.open(from, { trust, settings }));
    const { site } = source;
    const isInTarget = ({ path }: SourcePage): boolean => isInside(to.root, from.absolute(path));
    const held =
      platform.name !== target.name && isInside(from.root, to.root) ? site.pages.find(isInTarget) : undefined;
    if (held) {
      throw new UserError(
        `${to.root} holds the source page ${held.path}, so each run would read its own output. Choose another target folder.`,
      );
    }
    const existing = new TargetFolder(to, inPlace ? () => false : input.createdByGalley);
    const pages = placePages(site, input, target, existing, inPlace);
    const survey = surveyPages(pages, from, source, target.syntax);
    const snippets = new Snippets(survey.includes, from, source, existing, inPlace);

    this.newSite = new NewSite({ input, source, target, existing, pages, snippets, inPlace });
    this.labels = navigationLabels(site);
    this.sourceName = platform.name;
    this.targetName = target.name;
    this.sourceProof = platform.proof;
    this.targetProof = target.proof;
    this.siteName = site.branding.name;
    this.origin = site.origin;
    this.needsTrust = site.needsTrust;
    this.units = [...pages, ...snippets.units];
    const leftOut = [...from.leftOut].map(([file, refusal]) =>
      sourceFinding({ file }, 'unreadable-page', 'error', `${refusal} What it holds is left out.`),
    );
    this.findings = [...leftOut, ...site.findings, ...survey.findings];
    const rules = [...source.rules, HELPER_RULE, ...(target.adjustmentRules ?? []), ...target.siteFileRules];
    this.rules = rules.map(({ id, title, description }) => ({ id, title, description }));
  }

  get fingerprint(): string {
    const { site, signature } = this.source;
    const { existing } = this.newSite.parts;
    return (this.knownFingerprint ??= contentHash(
      JSON.stringify([
        [this.input.settings, signature, site.origin, site.baseUrl, site.navigation, site.redirects],
        this.units.map(({ sourcePath, stem, candidates, page }) => [
          sourcePath,
          stem,
          candidates,
          page?.url,
          page?.title,
          page?.description,
          page?.hidden,
        ]),
        [...existing.components.values(), ...existing.snippetsByName],
      ]),
    ));
  }

  sourceHash(unit: Unit): string {
    try {
      return contentHash(this.contentOf(unit));
    } catch (error) {
      return contentHash(messageOf(error));
    }
  }

  propose(unit: Unit): Proposal {
    const proposal = unchangedProposal(unit.kind, unit.sourcePath, `${unit.stem}.mdx`, '');
    try {
      const content = this.contentOf(unit);
      proposal.sourceHash = contentHash(content);
      proposal.source = typeof content === 'string' ? content : decodeText(content, fileOf(unit));
      if (this.source.readable) proposal.fileText = proposal.source;
      proposal.source = this.readable(unit, proposal.source);
      return withAdjustments(this.runRules(unit, proposal), this.target, unit);
    } catch (error) {
      const offset = error instanceof ParseError ? error.offset : 0;
      const message =
        error instanceof UserError ? error.message : `${fileOf(unit)} cannot be parsed. ${messageOf(error)}.`;
      const position = new LineIndex(proposal.source).positionAt(offset);
      const finding = sourceFinding({ file: fileOf(unit), ...position }, 'unreadable-page', 'error', message);
      return { ...proposal, sourceHash: this.sourceHash(unit), findings: [finding], failed: true };
    }
  }

  private runRules(unit: Unit, proposal: Proposal): Proposal {
    const { source, newSite } = this;
    const path = fileOf(unit);
    const { document, headingIds } = this.read(unit, proposal.source);
    refuseGitConflict(document);
    const yamlError = document.frontmatter?.error;
    if (yamlError) throw new ParseError(`Its frontmatter is not valid YAML: ${yamlError.message}`, yamlError.offset);

    const needs: Needs = { assets: new Map(), snippets: new Set() };
    const host = unit.page ?? newSite.parts.snippets.hostOf(unit)?.page;
    const run = new PageRun({
      path,
      meta: unit.page,
      navigationLabel: this.labels.get(unit.sourcePath),
      document,
      oldHeadingIds: headingIds,
      target: this.target.syntax,
      places: newSite.placesFor({ path, page: host }, needs),
      settings: this.input.settings,
      mending: this.sourceName === this.targetName,
    });
    source.migrate(run.page);
    const changes = run.finish();
    return {
      ...proposal,
      sourceFormat: document.dialect.syntax === 'commonmark' ? 'md' : document.dialect.syntax,
      targetPath: this.targetPath(unit, apply(proposal.source, changes)),
      changes,
      findings: run.findings.sort((a, b) => a.line - b.line || a.column - b.column),
      assets: [...needs.assets.values()],
      snippets: [...needs.snippets],
      unknownComponents: run.unknownComponents,
    };
  }

  targetPath(unit: Unit, output: string): string {
    const { inPlace } = this.newSite.parts;
    // Pages import a snippet by its whole name.
    if (unit.kind === 'snippet') return inPlace ? unit.sourcePath : `${unit.stem}.mdx`;
    const wasMdx = [unit.sourcePath, ...unit.candidates].some((path) => /\.mdx$/i.test(path));
    return `${unit.stem}.${wasMdx || this.target.needsMdxExtension(unit.stem, output) ? 'mdx' : 'md'}`;
  }

  addressesOf(unit: Unit, source?: string): { url?: string; anchors: string[] } {
    const url = unit.page?.url === undefined ? undefined : this.newSite.requestPath(unit.page.url);
    try {
      const text = source ?? this.readable(unit, unit.page?.generated ?? this.input.from.readText(fileOf(unit)));
      return { url, anchors: this.read(unit, text).headingIds.filter((id) => id !== undefined) };
    } catch {
      return { url, anchors: [] };
    }
  }

  anchorsIn(output: string): ReadonlySet<string> {
    return this.target.anchorsIn(output);
  }

  proposeSiteFiles(includes: (unit: Unit) => boolean = () => true): Proposal[] {
    return proposeSiteFiles(this.newSite, includes);
  }

  private contentOf(unit: Unit): string | Buffer {
    return unit.page?.generated ?? this.input.from.readBytes(fileOf(unit), MAX_PAGE_BYTES);
  }

  private readable(unit: Unit, file: string): string {
    if (!this.source.readable) return file;
    if (this.lastLaidOut?.unit !== unit || this.lastLaidOut.file !== file) {
      this.lastLaidOut = { unit, file, text: this.source.readable(fileOf(unit), file) };
    }
    return this.lastLaidOut.text;
  }

  /** A page is proposed and then proved, so its last reading is kept. */
  private read(unit: Unit, text: string): ParsedPage {
    if (this.lastRead?.unit !== unit || this.lastRead.document.text !== text) {
      const document = readDocument(text, this.source.dialect(fileOf(unit), text));
      this.lastRead = { unit, document, headingIds: this.source.headingIds(document) };
    }
    return this.lastRead;
  }
}
