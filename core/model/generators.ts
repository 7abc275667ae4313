// What can be generated from code, and with which options. An option that is left out has its generator's default.
export const GENERATOR_NAMES = ['reference', 'readme', 'llms', 'agents', 'changelog', 'comments'] as const;
export const REFERENCE_TARGETS = ['mintlify', 'mdx', 'docusaurus'] as const;
export const REFERENCE_GROUPINGS = ['topic', 'module'] as const;
/** From most detail to least. */
export const LLMS_LEVELS = ['full', 'no-tests', 'signatures'] as const;
export const LLMS_STRATEGIES = ['auto', ...LLMS_LEVELS] as const;

export type LlmsLevel = (typeof LLMS_LEVELS)[number];
export type GeneratorName = (typeof GENERATOR_NAMES)[number];

export interface OutOptions {
  /** The file or folder to generate, relative to the opened folder, with `/`. */
  out?: string;
}

export interface ReferenceOptions extends OutOptions {
  target?: (typeof REFERENCE_TARGETS)[number];
  groupBy?: (typeof REFERENCE_GROUPINGS)[number];
  /** What a file's path is appended to, for source links. */
  sourceUrl?: string;
}

export interface LlmsOptions extends OutOptions {
  /** Whether the folder is packed as code or listed as a docs site. Found by looking, unless given. */
  kind?: 'code' | 'docs';
  maxTokens?: number;
  strategy?: (typeof LLMS_STRATEGIES)[number];
  core?: string[];
  include?: string[];
  exclude?: string[];
  tree?: boolean;
  git?: boolean;
  /** The address of a docs site, for its links. */
  baseUrl?: string;
}

export interface SinceOptions extends OutOptions {
  /** The revision after which code is new. By default, the latest tag. */
  since?: string;
}

export interface CommentsOptions extends SinceOptions {
  /** Every public function counts as new. */
  all?: boolean;
}

export interface GeneratorOptions {
  reference: ReferenceOptions;
  readme: OutOptions;
  llms: LlmsOptions;
  agents: OutOptions;
  changelog: SinceOptions;
  comments: CommentsOptions;
}

export type GenerateRequest = {
  [Name in GeneratorName]: { generator: Name; options: GeneratorOptions[Name] };
}[GeneratorName];
