import type { CSSProperties, ReactNode } from 'react';
import type { BarLook } from '#shared/display/appearance.js';

export function BossBar({ bar, children }: { bar: BarLook; children: ReactNode }): ReactNode {
  const segments = { '--segments': bar.style.split('_')[1] ?? 1 } as CSSProperties;
  return (
    <div className="boss-bar" data-bar={bar.color}>
      {children}
      <div className="boss-bar-track" style={segments}>
        <div className="boss-bar-fill" style={{ width: `${bar.progress * 100}%` }} />
      </div>
    </div>
  );
}
