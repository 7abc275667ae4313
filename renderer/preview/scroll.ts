// Keeps the same part of the page at the top of both panes, however much taller it is in one of them.

/** A source offset, and how far down its pane it is drawn. Both rise along a list of them. */
export type Stop = [at: number, top: number];

function stopsOf(pane: HTMLElement): Stop[] {
  const origin = pane.getBoundingClientRect().top - pane.scrollTop;
  const stops: Stop[] = [[-1, 0]];
  for (const element of pane.querySelectorAll<HTMLElement>('[data-at]:not(span, code, strong, em, td, th, br)')) {
    const { top, height } = element.getBoundingClientRect();
    const [lastAt = 0, lastTop = 0] = stops.at(-1) ?? [];
    const at = Number(element.dataset.at);
    if (height > 0 && at > lastAt && top - origin > lastTop) stops.push([at, top - origin]);
  }
  return [...stops, [Number.MAX_SAFE_INTEGER, pane.scrollHeight]];
}

/** Only the places that both panes have are compared, with straight lines between them. */
export function matchingTop(top: number, from: Stop[], to: Stop[]): number {
  const others = new Map(to);
  let [above, otherAbove] = [0, 0];
  for (const [at, below] of from) {
    const otherBelow = others.get(at);
    if (otherBelow === undefined) continue;
    if (below > top) return otherAbove + ((top - above) / (below - above)) * (otherBelow - otherAbove);
    [above, otherAbove] = [below, otherBelow];
  }
  return otherAbove;
}

/** Brings the block that holds a source offset into view, unless it is there already. */
export function reveal(pane: HTMLElement, offset: number): void {
  const [, top = 0] = stopsOf(pane).findLast(([at]) => at <= offset) ?? [];
  if (top < pane.scrollTop || top > pane.scrollTop + pane.clientHeight * 0.8)
    pane.scrollTop = top - pane.clientHeight / 4;
}

/** Returns the function that parts them again. */
export function scrollTogether(left: HTMLElement, right: HTMLElement): () => void {
  const stop = new AbortController();
  const placed = new Map<HTMLElement, number>();
  let leader = left;
  function align(): void {
    const follower = leader === left ? right : left;
    follower.scrollTop = matchingTop(leader.scrollTop, stopsOf(leader), stopsOf(follower));
    placed.set(follower, follower.scrollTop);
  }
  // An image that loads, or a tab that opens, moves all that is below it.
  const resizes = new ResizeObserver(align);
  for (const pane of [left, right]) {
    const onScroll = (): void => {
      if (placed.get(pane) === pane.scrollTop) return;
      placed.delete(pane);
      leader = pane;
      align();
    };
    pane.addEventListener('scroll', onScroll, { signal: stop.signal, passive: true });
    pane.addEventListener('pointerdown', () => (leader = pane), { signal: stop.signal });
    if (pane.firstElementChild) resizes.observe(pane.firstElementChild);
  }
  return () => {
    stop.abort();
    resizes.disconnect();
  };
}
