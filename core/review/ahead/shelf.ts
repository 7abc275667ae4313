import { deserialize, serialize } from 'node:v8';
import type { Proposal } from '../../model/proposal';
import type { Prepared, Glimpse } from './prepared';

const MOST_UNPACKED = 500;

/** Prepared pages that wait for their turn. Links can bring a whole site forward, so all but the first few are serialised. */
export class Shelf {
  private readonly pages = new Map<string, Glimpse & { proposal: Proposal | Uint8Array }>();
  private unpacked = 0;

  put(id: string, { proposal, reading }: Prepared): void {
    const isPacked = this.unpacked >= MOST_UNPACKED;
    if (!isPacked) this.unpacked++;
    // The serialiser's own buffer is up to twice as large as what it holds.
    const kept = isPacked ? new Uint8Array(serialize(proposal)) : proposal;
    this.pages.set(id, { proposal: kept, reading, assets: proposal.assets });
  }

  peek(id: string): Glimpse | undefined {
    return this.pages.get(id);
  }

  get(id: string): Prepared | undefined {
    const { proposal, reading } = this.pages.get(id) ?? {};
    return (
      proposal && { proposal: proposal instanceof Uint8Array ? (deserialize(proposal) as Proposal) : proposal, reading }
    );
  }

  remove(id: string): void {
    const proposal = this.pages.get(id)?.proposal;
    if (proposal && !(proposal instanceof Uint8Array)) this.unpacked--;
    this.pages.delete(id);
  }
}
