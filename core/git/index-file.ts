import { createHash } from 'node:crypto';
import { CONFLICT_MODE, Refusal } from './refusals';
import type { Entry, EntryChanges } from './types';

// Git's index, versions 2 and 3 (gitformat-index). isomorphic-git rewrites the whole file in
// place for each entry that it sets, and drops extensions that the entries may depend on.
const HEADER_BYTES = 12;
const CHECKSUM_BYTES = 20;
const MODE_AT = 24;
const ID_AT = 40;
const FLAGS_AT = 60;
const NAME_AT = 62;
const EXTENDED = 0x4000;
const STAGE = 0x3000;
const LONGEST_NAME = 0xfff;

interface IndexRecord extends Entry {
  name: Buffer;
  bytes: Buffer;
}

export class IndexFile {
  private readonly version: number = 2;
  private readonly records: IndexRecord[] = [];

  /** Throws a Refusal for an index that could not be written back whole. */
  constructor(file: Buffer | undefined) {
    if (!file) return;
    const end = file.length - CHECKSUM_BYTES;
    if (end < HEADER_BYTES || file.toString('latin1', 0, 4) !== 'DIRC') throw unsupported('a damaged index');
    const checksum = file.subarray(end);
    if (checksum.some(Boolean) && !checksum.equals(sha1(file.subarray(0, end)))) throw unsupported('a damaged index');
    this.version = file.readUInt32BE(4);
    if (this.version > 3) throw unsupported(`index version ${this.version}`);
    let at = HEADER_BYTES;
    for (let left = file.readUInt32BE(8); left > 0; left--) {
      const record = readRecord(file.subarray(at));
      this.records.push(record);
      at += record.bytes.length;
    }
    // An extension in capitals is a cache that git rebuilds. The others hold entries.
    for (; at < end; at += 8 + file.readUInt32BE(at + 4)) {
      if (!/[A-Z]/.test(file.toString('latin1', at, at + 1))) throw unsupported('a split or sparse index');
    }
  }

  entries(): Map<string, Entry> {
    return new Map(this.records.map(({ name, mode, id }) => [name.toString(), { mode, id }]));
  }

  /** The file with these entries changed. They get no file times, so git will compare their content. */
  with(changes: EntryChanges): Buffer {
    const kept = this.records.filter(({ name }) => !changes.has(name.toString()));
    const added = [...changes].flatMap(([path, entry]) => (entry ? [newRecord(path, entry)] : []));
    const records = [...kept, ...added].sort((a, b) => Buffer.compare(a.name, b.name));
    const header = Buffer.alloc(HEADER_BYTES, 'DIRC');
    header.writeUInt32BE(this.version, 4);
    header.writeUInt32BE(records.length, 8);
    const body = Buffer.concat([header, ...records.map((record) => record.bytes)]);
    return Buffer.concat([body, sha1(body)]);
  }
}

export function unsupported(what: string): Refusal {
  return new Refusal(`This repository has ${what}, which needs git itself. Install git to commit here.`);
}

function sha1(bytes: Buffer): Buffer {
  return createHash('sha1').update(bytes).digest();
}

/** A record ends with one to eight zero bytes, at a multiple of eight. */
function paddedLength(length: number): number {
  return (length + 8) & ~7;
}

function readRecord(rest: Buffer): IndexRecord {
  const flags = rest.readUInt16BE(FLAGS_AT);
  const nameAt = NAME_AT + (flags & EXTENDED ? 2 : 0);
  const nameEnd = rest.indexOf(0, nameAt);
  return {
    name: rest.subarray(nameAt, nameEnd),
    mode: flags & STAGE ? CONFLICT_MODE : rest.readUInt32BE(MODE_AT).toString(8),
    id: rest.toString('hex', ID_AT, FLAGS_AT),
    bytes: rest.subarray(0, paddedLength(nameEnd)),
  };
}

function newRecord(path: string, entry: Entry): IndexRecord {
  const name = Buffer.from(path);
  const bytes = Buffer.alloc(paddedLength(NAME_AT + name.length));
  bytes.writeUInt32BE(parseInt(entry.mode, 8), MODE_AT);
  bytes.write(entry.id, ID_AT, 'hex');
  bytes.writeUInt16BE(Math.min(name.length, LONGEST_NAME), FLAGS_AT);
  name.copy(bytes, NAME_AT);
  return { ...entry, name, bytes };
}
