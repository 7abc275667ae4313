import { X } from 'lucide-react';
import { useId, useLayoutEffect, useRef, type ReactElement, type ReactNode } from 'react';
import { Button } from '../ui/button';
import { closeDialog } from './store';

interface DialogProps {
  title: string;
  wide?: boolean;
  /** Keeps the dialog open while work that cannot be cancelled runs. */
  locked?: boolean;
  /** Buttons after Cancel. One of `type="submit"` raises `onSubmit`. */
  actions?: ReactNode;
  children: ReactNode;
  onSubmit?: () => void;
}

/** A modal form, open for as long as it is mounted. Focus starts on the element marked `data-autofocus`. */
export function Dialog({ title, wide, locked, actions, children, onSubmit }: DialogProps): ReactElement {
  const ref = useRef<HTMLDialogElement>(null);
  const titleId = useId();

  useLayoutEffect(() => {
    const dialog = ref.current;
    dialog?.showModal();
    dialog?.querySelector<HTMLElement>('[data-autofocus]')?.focus();
    return () => dialog?.close();
  }, []);

  return (
    <dialog
      ref={ref}
      className={wide ? 'dialog wide' : 'dialog'}
      aria-labelledby={titleId}
      onCancel={(event) => {
        event.preventDefault();
        if (!locked) closeDialog();
      }}
    >
      <form
        onSubmit={(event) => {
          event.preventDefault();
          onSubmit?.();
        }}
      >
        <header className="row">
          <h2 id={titleId} className="grow">
            {title}
          </h2>
          <Button label="Close" icon={X} iconOnly variant="quiet" disabled={locked} onClick={closeDialog} />
        </header>
        <div className="dialog-body stack">{children}</div>
        {actions && (
          <footer className="row">
            <Button label="Cancel" disabled={locked} onClick={closeDialog} />
            {actions}
          </footer>
        )}
      </form>
    </dialog>
  );
}
