import type { Signal } from "@preact/signals";
import type { ComponentChildren } from "preact";
import { useLayoutEffect, useRef, useState } from "preact/hooks";
import { Actions, IconButton } from "../common/controls.tsx";
import { confirmation, error, type Message, notice, warning } from "../common/messages.ts";
import "./messages.css";

interface RegionProps {
  role: "alert" | "status";
  message: Signal<Message | undefined>;
  /** Stays beside the message, and is dismissed with it. */
  aside?: Signal<string | undefined>;
  children?: ComponentChildren;
}

function Region({ role, message, aside, children }: RegionProps) {
  const isOpen = (message.value ?? aside?.value) !== undefined;
  const clear = () => (message.value = undefined);
  const dismiss = () => {
    clear();
    if (aside) aside.value = undefined;
  };
  // The element stays when empty: screen readers announce changes only to a region they know.
  return (
    <div class={isOpen ? `message ${role}` : undefined}>
      <div role={role}>
        {message.value && <p>{message.value.text}</p>}
        {aside?.value && <p class="message-warning">{aside.value}</p>}
        {children}
      </div>
      {isOpen && (
        <span class="row message-actions">
          <Actions actions={message.value?.actions ?? []} before={clear} />
          <IconButton icon="close" label="Dismiss" onClick={dismiss} />
        </span>
      )}
    </div>
  );
}

/**
 * Messages take room above the view, so they cover nothing. One that arrives while that place is
 * scrolled away is pinned to the top of the window, or it would never be seen.
 */
export function Messages() {
  const place = useRef<HTMLDivElement>(null);
  const [isPinned, setPinned] = useState(false);
  useLayoutEffect(() => {
    setPinned((place.current?.getBoundingClientRect().top ?? 0) < 0);
  }, [error.value, notice.value, warning.value]);
  return (
    <>
      <div ref={place} />
      <aside class={isPinned ? "messages pinned" : "messages"} aria-label="Messages">
        <Region role="alert" message={error} />
        <Region role="status" message={notice} aside={warning}>
          {confirmation.value && <p class="confirmation">{confirmation.value}</p>}
        </Region>
      </aside>
    </>
  );
}
