import './floating.css';
import { X } from 'lucide-react';
import { useEffect, useRef, type ReactNode } from 'react';
import { IconButton } from './button.js';

interface DialogProps {
  title: string;
  onClose(): void;
  children: ReactNode;
}

/** A modal that is open for as long as it is rendered. */
export function Dialog({ title, onClose, children }: DialogProps): ReactNode {
  const dialog = useRef<HTMLDialogElement>(null);
  useEffect(() => {
    const opener = document.activeElement;
    dialog.current?.showModal();
    return () => {
      if (opener instanceof HTMLElement) opener.focus();
    };
  }, []);

  return (
    <dialog ref={dialog} className="dialog card" aria-label={title} onClose={onClose}>
      <div className="stack">
        <div className="dialog-title">
          <h2>{title}</h2>
          <IconButton icon={X} label="Close" tone="quiet" onClick={onClose} />
        </div>
        {children}
      </div>
    </dialog>
  );
}
