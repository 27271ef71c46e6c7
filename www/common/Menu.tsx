import { useLayoutEffect, useRef, useState } from "preact/hooks";
import { Actions } from "./controls.tsx";
import { Icon, type IconName } from "./Icon.tsx";
import type { MessageAction } from "./messages.ts";
import "./overlays.css";

const EDGE_GAP = 8;

interface MenuProps {
  label: string;
  /** Drawn in place of the label. */
  icon?: IconName;
  actions: MessageAction[];
}

/** A button that discloses a list of actions. */
export function Menu({ label, icon, actions }: MenuProps) {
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
      <button
        type="button"
        ref={opener}
        {...(icon && { class: "icon-button", "aria-label": label, title: label })}
        aria-expanded={open}
        onClick={() => setOpen(!open)}
      >
        {!icon && label}
        <Icon name={icon ?? "down"} />
      </button>
      {open && (
        <span class="menu-list floating">
          <Actions actions={actions} before={close} />
        </span>
      )}
    </span>
  );
}
