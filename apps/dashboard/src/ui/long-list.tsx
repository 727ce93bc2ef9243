import { useWindowVirtualizer } from '@tanstack/react-virtual';
import { useLayoutEffect, useRef, useState, type ReactNode } from 'react';

interface LongListProps<T> {
  label: string;
  items: readonly T[];
  /** A guess at an item's height in pixels. */
  rowHeight: number;
  children(item: T): ReactNode;
}

/** Renders only the items near the screen, so that a thousand cost no more than twenty. */
export function LongList<T extends { name: string }>(props: LongListProps<T>): ReactNode {
  const { label, items, rowHeight, children } = props;
  const list = useRef<HTMLUListElement>(null);
  const [top, setTop] = useState(0);
  useLayoutEffect(() => {
    setTop(Math.round((list.current?.getBoundingClientRect().top ?? 0) + scrollY));
  });
  const rows = useWindowVirtualizer({
    count: items.length,
    estimateSize: () => rowHeight,
    scrollMargin: top,
    overscan: 6,
    useFlushSync: false,
  });
  const shown = rows.getVirtualItems();
  const paddingTop = (shown[0]?.start ?? top) - top;

  return (
    <ul ref={list} aria-label={label} style={{ height: rows.getTotalSize(), paddingTop }}>
      {shown.map(({ index }) => {
        const item = items[index];
        return (
          item && (
            <li
              key={item.name}
              ref={rows.measureElement}
              data-index={index}
              aria-posinset={index + 1}
              aria-setsize={items.length}
            >
              {children(item)}
            </li>
          )
        );
      })}
    </ul>
  );
}
