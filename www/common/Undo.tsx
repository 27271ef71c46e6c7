import { IconButton } from "./controls.tsx";
import { endStep, future, past, redo, undo } from "./history.ts";

/** Text that is being typed has an undo of its own. */
const TYPING =
  "textarea, input:not([type=radio], [type=range], [type=checkbox], [type=file], [data-settled=true])";

/** A run of these keys in one place moves one value, and is one step. */
const NUDGES = ["ArrowUp", "ArrowDown", "Shift"];
let nudged: EventTarget | null | undefined;

function onKeyDown(event: KeyboardEvent): void {
  const target = NUDGES.includes(event.key) ? event.target : undefined;
  if (!event.repeat && (!target || target !== nudged)) endStep();
  nudged = target;
  // On a keyboard of another alphabet, the key is known by its place.
  const key = (/^[ -~]/.test(event.key) ? event.key : event.code?.slice(3))?.toLowerCase();
  if (!(event.ctrlKey || event.metaKey) || event.altKey || (key !== "z" && key !== "y")) return;
  if ((event.target as Element).matches(TYPING)) return;
  event.preventDefault();
  if (key === "y" || event.shiftKey) redo();
  else undo();
}

/** Tells the history where the user's actions begin, and gives it Ctrl+Z and Ctrl+Shift+Z. */
export function listenForUndo(): void {
  addEventListener("keydown", onKeyDown, true);
  // A screen reader clicks and chooses with no press.
  for (const type of ["pointerdown", "click", "change"]) addEventListener(type, endStep, true);
}

/** The shell shows these in every view. An enlarged figure hides the shell, and needs its own. */
export function UndoButtons({ floats }: { floats?: boolean }) {
  const hasSteps = past.value.length + future.value.length > 0;
  return (
    <span class={floats && hasSteps ? "undo-buttons floating" : "undo-buttons"}>
      <IconButton icon="undo" label="Undo" disabled={past.value.length === 0} onClick={undo} />
      <IconButton icon="redo" label="Redo" disabled={future.value.length === 0} onClick={redo} />
    </span>
  );
}
