import { useVirtualizer } from '@tanstack/react-virtual';
import { useEffect, useRef, type ComponentProps, type ReactElement, type ReactNode } from 'react';

interface VirtualListProps<Item> extends Omit<ComponentProps<'div'>, 'children'> {
  items: readonly Item[];
  /** A first guess in pixels. Rows are measured once shown. */
  rowHeight: number;
  /** The row to keep in view, or -1. */
  activeIndex?: number;
  /** What the rows are about. When it changes, the list goes to its active row, or else its first. */
  subject?: string;
  /** By default, a row goes by its place. */
  keyOf?: (item: Item) => string;
  children: (item: Item, index: number) => ReactNode;
}

/** Renders only the rows in view. */
export function VirtualList<Item>(props: VirtualListProps<Item>): ReactElement {
  const { items, rowHeight, activeIndex = -1, subject, keyOf, children, ...list } = props;
  const scroller = useRef<HTMLDivElement>(null);
  // eslint-disable-next-line react-hooks/incompatible-library -- the React Compiler is not in use
  const virtualizer = useVirtualizer({
    count: items.length,
    getScrollElement: () => scroller.current,
    estimateSize: () => rowHeight,
    overscan: 3,
    useFlushSync: false,
  });

  useEffect(() => {
    if (activeIndex < 0 && subject === undefined) return;
    const index = Math.max(activeIndex, 0);
    const { range, scrollOffset } = virtualizer;
    // Scrolling forces a layout, even when there is nowhere to go.
    const isInView = range && index < range.endIndex && (index > range.startIndex || !scrollOffset);
    if (!isInView) virtualizer.scrollToIndex(index);
  }, [activeIndex, subject, virtualizer]);

  return (
    <div ref={scroller} className="scroll" role="list" tabIndex={0} {...list}>
      <div className="virtual-rows" role="presentation" style={{ height: virtualizer.getTotalSize() }}>
        {virtualizer.getVirtualItems().map(({ index, start }) => {
          const item = items[index] as Item;
          return (
            <div
              key={keyOf?.(item) ?? index}
              ref={virtualizer.measureElement}
              className="virtual-row"
              role="presentation"
              data-index={index}
              style={{ top: start }}
            >
              {children(item, index)}
            </div>
          );
        })}
      </div>
    </div>
  );
}
