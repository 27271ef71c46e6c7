/** Page Down and Page Up, which a presenter's clicker sends. */
import { useLayoutEffect, useRef } from "preact/hooks";

const DIRECTIONS: Record<string, 1 | -1> = { PageDown: 1, PageUp: -1 };
/** These move over their own points with the two keys. */
const PLOT = "[role=application], [role=slider]";
/** These scroll with them. */
const SCROLLER = "dialog, textarea";

/**
 * Calls `turn` with 1 for Page Down and −1 for Page Up. A plot with the focus keeps the keys for
 * itself, unless its figure is enlarged: whoever presents it cannot click elsewhere first.
 */
export function usePaging(turn: (direction: 1 | -1) => void): void {
  const latest = useRef(turn);
  latest.current = turn;
  useLayoutEffect(() => {
    const onKeyDown = (event: KeyboardEvent) => {
      const [direction, target] = [DIRECTIONS[event.key], event.target as Element];
      if (!direction || event.ctrlKey || event.metaKey || event.altKey || event.shiftKey) return;
      if (target.closest(SCROLLER)) return;
      if (target.closest(PLOT) && !target.closest("[data-enlarged]")) return;
      event.preventDefault();
      event.stopPropagation();
      latest.current(direction);
    };
    addEventListener("keydown", onKeyDown, true);
    return () => removeEventListener("keydown", onKeyDown, true);
  }, []);
}
