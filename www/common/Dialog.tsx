import { signal } from "@preact/signals";
import type { ComponentChildren, VNode } from "preact";
import { useId, useLayoutEffect, useRef } from "preact/hooks";
import { IconButton } from "./controls.tsx";
import { route } from "./route.ts";
import "./overlays.css";

/** Give it a component that renders a `Dialog`, and the shell shows that until it is closed. */
export const modal = signal<VNode | undefined>(undefined);
const closeModal = () => (modal.value = undefined);
route.subscribe(closeModal);

interface DialogProps {
  title: string;
  /** Needed only by a dialog that is not in `modal`. */
  onClose?(): void;
  children: ComponentChildren;
}

/** A modal dialog, open for as long as it is mounted. */
export function Dialog({ title, onClose = closeModal, children }: DialogProps) {
  const dialog = useRef<HTMLDialogElement>(null);
  const id = useId();
  useLayoutEffect(() => {
    const element = dialog.current;
    element?.showModal();
    // Closing, unlike removing, hands the focus back to where it was.
    return () => element?.close();
  }, []);
  return (
    <dialog ref={dialog} aria-labelledby={id} onClose={onClose}>
      <div class="dialog-head">
        <h2 id={id}>{title}</h2>
        <IconButton icon="close" label="Close" onClick={() => dialog.current?.close()} />
      </div>
      <div class="stack">{children}</div>
    </dialog>
  );
}
