import { counter } from '../base/lists';
import type { Sides } from '../git/sides';
import { UserError } from '../model/errors';
import type { Column } from './dialect';
import { readSlugMap, slugMapFinding, type SlugMap } from './read';
import { COLUMN_NAMES, SLUG_MAP_FILE, type SlugRow } from './row';

export function mergeSides(sides: Sides): SlugMap {
  const [ours, theirs] = [readSlugMap(sides.ours), readSlugMap(sides.theirs)];
  const [ourRows, theirRows] = [byPage(ours), byPage(theirs)];
  const baseRows = sides.base === undefined ? undefined : byPage(readSlugMap(sides.base));
  const rows = [...new Set([...ourRows.keys(), ...theirRows.keys()])].flatMap((key) => {
    const [our, their, base] = [ourRows.get(key), theirRows.get(key), baseRows?.get(key)];
    if (our && their) return [mergeRow(our, their, base)];
    // One side removed the row. It goes, unless the other changed it.
    const only = our ?? their;
    return only && !same(only, base) ? [only] : [];
  });

  const idOf = (column: Column): string => (column.field === undefined ? `extra ${column.key}` : column.field);
  const known = new Set(ours.dialect.columns.map(idOf));
  const columns = [...ours.dialect.columns, ...theirs.dialect.columns.filter((column) => !known.has(idOf(column)))];
  const note = `A git conflict was resolved row by row${baseRows ? '' : ', keeping the ticks of both sides'}.`;
  const findings = [slugMapFinding(sides.firstLine, note, 'info'), ...ours.findings];
  return { rows, dialect: { ...ours.dialect, columns }, findings };
}

function byPage({ rows }: SlugMap): Map<string, SlugRow> {
  const count = counter();
  return new Map(rows.map((row) => [`${count(row.docusaurusFile)} ${row.docusaurusFile}`, row]));
}

function same(a: unknown, b: unknown): boolean {
  return JSON.stringify(a) === JSON.stringify(b);
}

function migrationTime(row: SlugRow): number {
  return row.migrated ? Date.parse(row.migratedAt) || 0 : -1;
}

function mergeRow(ours: SlugRow, theirs: SlugRow, base: SlugRow | undefined): SlugRow {
  /** The side that changed a value, or `otherwise` where both did or nobody can tell. */
  function pick<T>(read: (row: SlugRow) => T, otherwise: (our: T, their: T) => T): T {
    const [our, their] = [read(ours), read(theirs)];
    if (same(our, their) || (base && same(their, read(base)))) return our;
    return base && same(our, read(base)) ? their : otherwise(our, their);
  }
  const filled = (column: string) => (our: string, their: string) => {
    if (our === '' || their === '') return our || their;
    throw new UserError(
      `${SLUG_MAP_FILE} has a git conflict that needs a person: for ${ours.docusaurusFile}, ${column} is "${our}" on one side and "${their}" on the other. Keep one of the two rows.`,
    );
  };
  const later = migrationTime(theirs) > migrationTime(ours) ? theirs : ours;
  const migration = ({ migrated, migratedHash, migratedAt }: SlugRow): Partial<SlugRow> => ({
    migrated,
    migratedHash,
    migratedAt,
  });
  const row: SlugRow = { ...later, ...pick(migration, () => migration(later)), extra: {} };
  row.manuallyChecked = pick(
    (side) => side.manuallyChecked,
    () => true,
  );
  row.mintlifyFile = pick((side) => side.mintlifyFile, filled(COLUMN_NAMES.mintlifyFile));
  // The rest follows from the two sites, and the next run works it out afresh.
  const placed = later.mintlifyFile === row.mintlifyFile ? later : later === ours ? theirs : ours;
  row.status = pick(
    (side) => side.status,
    () => placed.status,
  );
  for (const field of ['docusaurusSlug', 'oldUrl', 'newUrl', 'sourceHash'] as const) {
    row[field] = pick(
      (side) => side[field],
      (our, their) => placed[field] || our || their,
    );
  }
  for (const key of Object.keys({ ...ours.extra, ...theirs.extra })) {
    row.extra[key] = pick((side) => side.extra[key] ?? '', filled(key));
  }
  if (ours.unclear || theirs.unclear) row.unclear = { ...theirs.unclear, ...ours.unclear };
  return row;
}
