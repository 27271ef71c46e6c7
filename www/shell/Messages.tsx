import type { Signal } from "@preact/signals";
import { IconButton } from "../common/controls.tsx";
import { error, type Message, notice } from "../common/messages.ts";

function Region({
  role,
  source,
}: {
  role: "alert" | "status";
  source: Signal<Message | undefined>;
}) {
  const message = source.value;
  const dismiss = () => {
    source.value = undefined;
  };
  // The element stays when empty: screen readers announce changes only to a region they know.
  return (
    <div class={message ? `message ${role}` : undefined}>
      <p role={role}>{message?.text}</p>
      {message && (
        <span class="row message-actions">
          {message.actions.map(({ label, run }) => (
            <button
              type="button"
              key={label}
              onClick={() => {
                dismiss();
                run();
              }}
            >
              {label}
            </button>
          ))}
          <IconButton icon="close" label="Dismiss" onClick={dismiss} />
        </span>
      )}
    </div>
  );
}

export function Messages() {
  return (
    <aside class="messages" aria-label="Messages">
      <Region role="alert" source={error} />
      <Region role="status" source={notice} />
    </aside>
  );
}
