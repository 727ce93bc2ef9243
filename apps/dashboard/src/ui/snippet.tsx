import './floating.css';
import { Copy } from 'lucide-react';
import { useRef, type ReactNode } from 'react';
import { IconButton } from './button.js';
import { toast } from './toasts.js';

/** Text to copy. */
export function Snippet({ label, children }: { label: string; children: string }): ReactNode {
  const text = useRef<HTMLPreElement>(null);

  async function copy(): Promise<void> {
    try {
      await navigator.clipboard.writeText(children);
      toast('good', `Copied ${label}.`);
    } catch {
      // A page served over plain HTTP has no clipboard.
      if (text.current) getSelection()?.selectAllChildren(text.current);
      toast('info', 'Selected. Copy it from here.');
    }
  }

  return (
    <div className="snippet">
      <pre ref={text}>{children}</pre>
      <IconButton icon={Copy} label={`Copy ${label}`} tone="quiet" onClick={() => void copy()} />
    </div>
  );
}
