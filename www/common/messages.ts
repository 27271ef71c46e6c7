/** What the page tells the user. The shell shows errors as an alert and notices as a status. */
import { computed, signal } from "@preact/signals";
import { route } from "./route.ts";

export interface Message {
  text: string;
  /** Ways forward, shown as buttons. Choosing one dismisses the message. */
  actions: MessageAction[];
}

export interface MessageAction {
  label: string;
  run(): void;
}

export const error = signal<Message | undefined>(undefined);
export const notice = signal<Message | undefined>(undefined);
export const warning = signal<string | undefined>(undefined);
export const confirmation = signal<string | undefined>(undefined);

const BRIEF_MS = 5000;
let briefTimer: ReturnType<typeof setTimeout> | undefined;

/** Stays until it is dismissed or replaced, or the work is: see `step` in history.ts. */
export function showError(text: string, actions: MessageAction[] = []): void {
  notice.value = undefined;
  error.value = { text, actions };
}

/** Stays as long as an error does. */
export function showNotice(text: string, actions: MessageAction[] = []): void {
  notice.value = { text, actions };
}

/** About the browser and not the last action, so it stays beside other messages until dismissed. */
export function showWarning(text: string): void {
  warning.value = text;
}

/** A confirmation, such as "Link copied", that goes away by itself. */
export function showBriefly(text: string): void {
  confirmation.value = text;
  clearTimeout(briefTimer);
  briefTimer = setTimeout(() => (confirmation.value = undefined), BRIEF_MS);
}

export function clearMessages(): void {
  error.value = notice.value = confirmation.value = undefined;
}

/** Takes down the error if it begins with these words, which are no longer true. */
export function retractError(opening: string): void {
  if (error.peek()?.text.startsWith(opening)) error.value = undefined;
}

// A message speaks of its view, unless it offers a way forward that serves in any.
computed(() => route.value.view).subscribe(() => {
  for (const message of [error, notice])
    if (message.peek()?.actions.length === 0) message.value = undefined;
});

/** The text of whatever was thrown. */
export function reason(thrown: unknown): string {
  return thrown instanceof Error ? thrown.message : String(thrown);
}
