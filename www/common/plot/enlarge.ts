/** Making a figure fill the window. It stays the same element, so it stays live. */
import { signal } from "@preact/signals";

/** The id of the figure that fills the window. */
export const enlarged = signal<string | undefined>(undefined);

/** Type keeps its usual size in a window of this size, and grows with a larger one. */
const PLAIN_WINDOW = { width: 800, height: 450 };
const MOST_ZOOM = 3;

/** Sets `--zoom` and waits for Escape, until the function that it returns is called. */
export function fillWindow(figure: HTMLElement, id: string): () => void {
  const { scrollX, scrollY } = window;
  const setZoom = () => {
    // Several frames share the window, or a frame and many words, so their type grows less.
    const share = figure.matches(".dense, :has(figure)") ? 0.72 : 1;
    const zoom = Math.min(innerWidth / PLAIN_WINDOW.width, innerHeight / PLAIN_WINDOW.height);
    figure.style.setProperty("--zoom", String(Math.min(MOST_ZOOM, Math.max(1, share * zoom))));
  };
  const leave = ({ key, target }: KeyboardEvent) => {
    // A dialog or menu that is open over the figure takes the key for itself.
    const dialog = (target as Element).closest("dialog");
    if (key !== "Escape" || (dialog && !dialog.contains(figure))) return;
    if (!figure.querySelector(".menu-list")) enlarged.value = undefined;
  };
  // The button that was pressed may be gone, so the focus goes to the one that undoes its work.
  const focusTool = () => {
    const tools = figure.querySelector(":scope > .plot-head") ?? figure.closest(".panel");
    const buttons = tools?.querySelector(".plot-tools")?.querySelectorAll("button") ?? [];
    if (document.activeElement === document.body)
      [...buttons].at(-1)?.focus({ preventScroll: true });
  };
  const listening = new AbortController();
  addEventListener("resize", setZoom, listening);
  addEventListener("keydown", leave, listening);
  setZoom();
  focusTool();
  document.documentElement.classList.add("has-enlarged");
  return () => {
    listening.abort();
    figure.style.removeProperty("--zoom");
    // Only when this render is over is it known whether another figure has taken its place.
    queueMicrotask(() => {
      if (document.querySelector("[data-enlarged]")) return;
      document.documentElement.classList.remove("has-enlarged");
      if (enlarged.peek() === id) enlarged.value = undefined;
      if (!figure.isConnected) return;
      scrollTo(scrollX, scrollY);
      focusTool();
    });
  };
}
