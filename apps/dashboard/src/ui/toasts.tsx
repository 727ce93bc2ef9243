import './floating.css';
import { X } from 'lucide-react';
import { useEffect, useState, type ReactNode } from 'react';
import { IconButton } from './button.js';
import { Notice, type Tone } from './states.js';

interface Toast {
  tone: Tone;
  text: string;
}

let show: ((toast: Toast) => void) | undefined;

/** Says how an action went. A failure stays until it is dismissed or another toast comes. */
export function toast(tone: Tone, text: string): void {
  show?.({ tone, text });
}

export function Toasts(): ReactNode {
  const [shown, setShown] = useState<Toast>();
  const dismiss = (): void => setShown(undefined);
  useEffect(() => {
    show = setShown;
    if (!shown || shown.tone === 'bad') return undefined;
    const timer = setTimeout(() => setShown(undefined), 4000);
    return () => clearTimeout(timer);
  }, [shown]);

  return (
    <aside className="toasts" aria-live="polite" aria-label="Notifications">
      {shown && (
        <Notice
          tone={shown.tone}
          actions={<IconButton icon={X} label="Dismiss" tone="quiet" onClick={dismiss} />}
        >
          {shown.text}
        </Notice>
      )}
    </aside>
  );
}
