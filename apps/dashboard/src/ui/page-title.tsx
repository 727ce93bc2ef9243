import { useEffect, type ReactNode } from 'react';

/** A page's heading, which also names its tab. */
export function PageTitle({ children, unseen }: { children: string; unseen?: boolean }): ReactNode {
  useEffect(() => {
    document.title = `${children} · T-minus`;
  }, [children]);
  return <h1 className={unseen ? 'unseen' : 'clipped'}>{children}</h1>;
}
