import { staysInside } from '../files/write';

export const SLUG_MAP_FILE = 'slug-map.csv';

export const STATUSES = ['matched', 'ambiguous', 'unmatched', 'deleted'] as const;
export type SlugStatus = (typeof STATUSES)[number];

/** What Galley works out about a source page. */
export interface SlugEntry {
  docusaurusSlug: string;
  docusaurusFile: string;
  /** Several are joined by ` | `. */
  mintlifyFile: string;
  oldUrl: string;
  newUrl: string;
  status: SlugStatus;
  sourceHash: string;
}

export interface SlugRow extends SlugEntry {
  migrated: boolean;
  migratedHash: string;
  migratedAt: string;
  manuallyChecked: boolean;
  /** The cells of the columns that the team added, by column name. */
  extra: Record<string, string>;
  /** What a person typed in a true-or-false column that is neither. It counts as false, and is written back. */
  unclear?: Partial<Record<FlagField, string>>;
}

export type Field = Exclude<keyof SlugRow, 'extra' | 'unclear'>;
export type FlagField = 'migrated' | 'manuallyChecked';

/** Column names, in the order of a new file. */
export const COLUMN_NAMES: Readonly<Record<Field, string>> = {
  docusaurusSlug: 'docusaurus_slug',
  docusaurusFile: 'docusaurus_file',
  mintlifyFile: 'mintlify_file',
  oldUrl: 'old_url',
  newUrl: 'new_url',
  status: 'status',
  sourceHash: 'source_hash',
  migrated: 'migrated',
  migratedHash: 'migrated_hash',
  migratedAt: 'migrated_at',
  manuallyChecked: 'manually_checked',
};
export const FIELDS = Object.keys(COLUMN_NAMES) as Field[];

export function isFlag(field: Field): field is FlagField {
  return field === 'migrated' || field === 'manuallyChecked';
}

export function blankRow(): SlugRow {
  return {
    docusaurusSlug: '',
    docusaurusFile: '',
    mintlifyFile: '',
    oldUrl: '',
    newUrl: '',
    status: 'unmatched',
    sourceHash: '',
    migrated: false,
    migratedHash: '',
    migratedAt: '',
    manuallyChecked: false,
    extra: {},
  };
}

export function namedFiles(row: SlugEntry): string[] {
  return row.mintlifyFile
    .split('|')
    .map((path) => path.trim())
    .filter(Boolean);
}

/** The target pages that a row names, less any that lie outside the target. */
export function targetFiles(row: SlugEntry): string[] {
  return namedFiles(row).filter(staysInside);
}

export function statusFor(targets: readonly string[]): SlugStatus {
  return targets.length === 0 ? 'unmatched' : targets.length === 1 ? 'matched' : 'ambiguous';
}
