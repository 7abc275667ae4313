export interface Anchor {
  id: string;
  /** Pixels from the top of the document. */
  top: number;
}

export interface Slot extends Anchor {
  /** The changes that share this slot, `id` among them. */
  ids: string[];
}

const MOST_ROWS_ADRIFT = 2;

/** Gives each change a row beside its line. Where rows would drift too far from their lines, changes share one. */
export function layOutRail(anchors: readonly Anchor[], rowHeight: number, selectedId?: string): Slot[] {
  const slots: Slot[] = [];
  for (const { id, top } of anchors.toSorted((a, b) => a.top - b.top)) {
    const last = slots.at(-1);
    const free = last ? last.top + rowHeight : top;
    if (last && free - top > MOST_ROWS_ADRIFT * rowHeight) {
      last.ids.push(id);
      if (id === selectedId) last.id = id;
    } else {
      slots.push({ id, ids: [id], top: Math.max(top, free) });
    }
  }
  return slots;
}
