import { X } from 'lucide-react';
import { useId, useLayoutEffect, useRef, useState, type ComponentProps, type ReactNode } from 'react';
import { common } from '../language/common.js';
import { Form, type FormProps } from './forms.js';

interface DialogProps {
  readonly title: string;
  readonly onClose: () => void;
  readonly children: ReactNode;
}

/** The browser's own modal dialog, which keeps the focus inside and gives it back afterwards. */
export function Dialog({ title, onClose, children }: DialogProps): ReactNode {
  const titleId = useId();
  const element = useRef<HTMLDialogElement>(null);
  useLayoutEffect(() => {
    const dialog = element.current;
    dialog?.showModal();
    dialog?.querySelector<HTMLElement>('input:not([readonly]), textarea')?.focus();
    return () => dialog?.close();
  }, []);
  return (
    <dialog
      ref={element}
      className="card"
      aria-labelledby={titleId}
      onClose={({ target, currentTarget }) => target === currentTarget && onClose()}
    >
      <div className="stack">
        <div className="dialog-title">
          <h2 id={titleId}>{title}</h2>
          <button className="quiet small" aria-label={common.close} onClick={onClose}>
            <X />
          </button>
        </div>
        {children}
      </div>
    </dialog>
  );
}

interface FormButtonProps extends Omit<FormProps, 'onCancel'> {
  readonly label: ReactNode;
  readonly title: string;
  readonly button?: ComponentProps<'button'>;
}

/** A button that opens a form, or asks for confirmation. */
export function FormButton({ label, title, button, onSubmit, ...form }: FormButtonProps): ReactNode {
  const [isOpen, setOpen] = useState(false);
  const close = (): void => setOpen(false);
  return (
    <>
      <button type="button" {...button} onClick={() => setOpen(true)}>
        {label}
      </button>
      {isOpen && (
        <Dialog title={title} onClose={close}>
          <Form {...form} onCancel={close} onSubmit={(entries) => onSubmit(entries).then(close)} />
        </Dialog>
      )}
    </>
  );
}
