import { useWindowVirtualizer } from '@tanstack/react-virtual';
import { useLayoutEffect, useRef, useState, type ReactNode } from 'react';

interface LongListProps<T> {
  label: string;
  items: readonly T[];
  /** Every item must come out equally high. */
  children(item: T): ReactNode;
}

/** Renders only the items near the screen, so that a thousand cost no more than twenty. */
export function LongList<T extends { name: string }>(props: LongListProps<T>): ReactNode {
  const { label, items, children } = props;
  const list = useRef<HTMLUListElement>(null);
  const [top, setTop] = useState(0);
  const [rowHeight, setRowHeight] = useState(72);
  const rows = useWindowVirtualizer({
    count: items.length,
    estimateSize: () => rowHeight,
    scrollMargin: top,
    overscan: 6,
    useFlushSync: false,
  });

  useLayoutEffect(() => {
    const layout = new ResizeObserver(() => {
      const row = list.current?.firstElementChild;
      if (list.current) setTop(Math.round(list.current.getBoundingClientRect().top + scrollY));
      if (row) setRowHeight(row.getBoundingClientRect().height);
    });
    layout.observe(document.body);
    return () => layout.disconnect();
  }, []);
  useLayoutEffect(() => rows.measure(), [rows, rowHeight]);

  const shown = rows.getVirtualItems();
  const paddingTop = (shown[0]?.start ?? top) - top;
  return (
    <ul ref={list} aria-label={label} style={{ height: rows.getTotalSize(), paddingTop }}>
      {shown.map(({ index }) => {
        const item = items[index];
        return (
          item && (
            <li key={item.name} aria-posinset={index + 1} aria-setsize={items.length}>
              {children(item)}
            </li>
          )
        );
      })}
    </ul>
  );
}
