import { deserialize, serialize } from 'node:v8';
import { wholeAnchors, type Prepared } from './prepared';

const MOST_UNPACKED = 500;

/** Prepared pages that wait for their turn. Links can bring a whole site forward, so all but the first few are serialised. */
export class Shelf {
  private readonly unpacked = new Map<string, Prepared>();
  private readonly packed = new Map<string, { bytes: Uint8Array; anchors?: string[] }>();

  has(id: string): boolean {
    return this.unpacked.has(id) || this.packed.has(id);
  }

  /** `isDueSoon` says that packing it would only cost time. */
  put(id: string, prepared: Prepared, isDueSoon: boolean): void {
    if (isDueSoon || this.unpacked.size < MOST_UNPACKED) this.unpacked.set(id, prepared);
    // The serialiser's own buffer is up to twice as large as what it holds.
    else this.packed.set(id, { bytes: new Uint8Array(serialize(prepared)), anchors: wholeAnchors(prepared.reading) });
  }

  get(id: string): Prepared | undefined {
    const bytes = this.packed.get(id)?.bytes;
    return bytes ? (deserialize(bytes) as Prepared) : this.unpacked.get(id);
  }

  anchorsOf(id: string): string[] | undefined {
    return this.packed.get(id)?.anchors ?? wholeAnchors(this.unpacked.get(id)?.reading);
  }

  remove(id: string): void {
    this.unpacked.delete(id);
    this.packed.delete(id);
  }
}
