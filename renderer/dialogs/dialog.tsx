import { X } from 'lucide-react';
import { useId, useLayoutEffect, useRef, type ReactElement, type ReactNode } from 'react';
import { Button, type ButtonProps } from '../ui/button';
import { closeDialog } from './store';

interface DialogProps {
  title: string;
  wide?: boolean;
  /** The main button, which raises `onSubmit`. While it is busy, the dialog cannot be closed. */
  submit?: ButtonProps & { 'data-autofocus'?: boolean };
  /** Buttons between Cancel and the main one. */
  actions?: ReactNode;
  children: ReactNode;
  onSubmit?: () => void;
}

/** A modal form, open for as long as it is mounted. Focus starts on the element marked `data-autofocus`. */
export function Dialog({ title, wide, submit, actions, children, onSubmit }: DialogProps): ReactElement {
  const ref = useRef<HTMLDialogElement>(null);
  const titleId = useId();
  const locked = submit?.busy;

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
        {submit && (
          <footer className="row">
            <Button label="Cancel" disabled={locked} onClick={closeDialog} />
            {actions}
            <Button type="submit" variant="primary" {...submit} />
          </footer>
        )}
      </form>
    </dialog>
  );
}
