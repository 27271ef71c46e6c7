import { useLayoutEffect, useRef, useState } from "preact/hooks";
import { Icon } from "./Icon.tsx";
import type { MessageAction } from "./messages.ts";
import "./overlays.css";

const EDGE_GAP = 8;

/** A button that discloses a list of actions. */
export function Menu({ label, actions }: { label: string; actions: MessageAction[] }) {
  const [open, setOpen] = useState(false);
  const root = useRef<HTMLSpanElement>(null);
  const opener = useRef<HTMLButtonElement>(null);
  const close = () => {
    setOpen(false);
    opener.current?.focus();
  };
  useLayoutEffect(() => {
    if (!open) return;
    // The list hangs leftwards from the button, which on a phone may be near the left edge.
    const list = root.current?.lastElementChild as HTMLElement;
    list.style.translate = `${Math.max(0, EDGE_GAP - list.getBoundingClientRect().left)}px`;
    const listening = new AbortController();
    const { signal } = listening;
    const leave = ({ target }: Event) => root.current?.contains(target as Node) || setOpen(false);
    addEventListener("pointerdown", leave, { signal });
    addEventListener("focusin", leave, { signal });
    addEventListener("keydown", ({ key }) => key === "Escape" && close(), { signal });
    return () => listening.abort();
  }, [open]);
  return (
    <span class="menu" ref={root}>
      <button type="button" ref={opener} aria-expanded={open} onClick={() => setOpen(!open)}>
        {label}
        <Icon name="down" />
      </button>
      {open && (
        <span class="menu-list">
          {actions.map((action) => (
            <button
              type="button"
              key={action.label}
              onClick={() => {
                close();
                action.run();
              }}
            >
              {action.label}
            </button>
          ))}
        </span>
      )}
    </span>
  );
}
