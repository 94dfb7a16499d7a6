import type { ComponentChildren, VNode } from "preact";
import { useLayoutEffect, useRef } from "preact/hooks";

interface DialogProps {
  title: string;
  /** For Escape, the cross and 取消. The dialog is open for as long as it is rendered. */
  onClose(): void;
  /** The buttons after 取消, the main one last. */
  actions?: ComponentChildren;
  isWide?: boolean;
  children: ComponentChildren;
}

export function Dialog({ title, onClose, actions, isWide, children }: DialogProps): VNode {
  const element = useRef<HTMLDialogElement>(null);
  useLayoutEffect(() => {
    const dialog = element.current;
    dialog?.showModal();
    dialog?.querySelector<HTMLElement>(".dialog-body :is(input, select, textarea)")?.focus();
    return () => dialog?.close();
  }, []);
  const cancel = (event: Event): void => {
    // A file input inside the dialog reports its own cancelling with the same event.
    if (event.target !== element.current) return;
    event.preventDefault();
    onClose();
  };
  return (
    <dialog ref={element} class={isWide ? "wide" : undefined} aria-label={title} onCancel={cancel}>
      <header>
        <h2>{title}</h2>
        <button type="button" class="icon" aria-label="关闭" onClick={onClose}>
          ×
        </button>
      </header>
      <div class="dialog-body">{children}</div>
      {actions && (
        <footer>
          <button type="button" onClick={onClose}>
            取消
          </button>
          {actions}
        </footer>
      )}
    </dialog>
  );
}
