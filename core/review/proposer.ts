import type { Migration, MigrationInput, Unit } from '../migrate/types';
import type { Range } from '../model/change';
import type { Finding } from '../model/finding';
import type { Proposal } from '../model/proposal';

export type { Unit };
export type ProposerInput = MigrationInput;

export interface ProofInput {
  unit: Unit;
  proposal: Proposal;
  output: string;
  /** Source text that the applied changes drop on purpose. */
  removes: Range[];
  targetPath: string;
  /** The decided output of a snippet or a site file. */
  outputOf(sourcePath: string): string | undefined;
}

/** All that a review needs from whatever proposes the changes. A migration is one such thing. */
export interface Proposer extends Pick<
  Migration,
  | 'sourceName'
  | 'targetName'
  | 'siteName'
  | 'origin'
  | 'needsTrust'
  | 'units'
  | 'findings'
  | 'rules'
  | 'fingerprint'
  | 'sourceHash'
  | 'propose'
  | 'targetPath'
  | 'proposeSiteFiles'
> {
  /** What is wrong with a decided output. */
  checkOutput(targetPath: string, output: string): Finding[];
  /** What a decided output has lost. Without it, the proofs read as unknown. */
  prove?(input: ProofInput): Finding[];
}

export type OpenProposer = (input: ProposerInput) => Proposer;
