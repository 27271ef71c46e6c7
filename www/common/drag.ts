/**
 * The one drag of the page, for mouse, pen and finger. A press that stays within `SLOP` is a tap.
 * A finger drags if it sets off sideways or has rested first, and otherwise scrolls the page.
 */

export type Point = [number, number];

/** Gives an event's place in an element's own coordinates. */
export type Locate = (event: MouseEvent) => Point;

export interface Drag {
  /** Hears of each move, with every place since the last. The first path begins at the press. */
  onMove(path: Point[]): void;
  onTap?(): void;
  /** With this, `onTap` waits until no second tap can come. */
  onDoubleTap?(): void;
  /** Hears where two fingers began, and where they are. Without it, they zoom the page. */
  onPinch?(from: Point[], to: Point[]): void;
  onEnd?(outcome: "dragged" | "tapped" | "cancelled"): void;
  /** A finger on a small handle has taken hold at once. */
  isGrip?: boolean;
}

/** In CSS pixels. Browsers begin to scroll from 10. */
const SLOP = 6;
/** A finger that rests this long has taken hold. */
const HOLD_MS = 400;
/** A move this many times further up or down than across is a scroll. */
const STEEP = 1.5;
const DOUBLE_TAP_MS = 500;

let press: { isDragging: boolean; cancel(): void } | undefined;
let waitingTap: { event: PointerEvent; timer: ReturnType<typeof setTimeout> } | undefined;

export const isPressed = (): boolean => press !== undefined;

const distance = (a: MouseEvent, b: MouseEvent): number =>
  Math.hypot(a.clientX - b.clientX, a.clientY - b.clientY);

function meansToScroll(down: PointerEvent, move: PointerEvent): boolean {
  const isSteep =
    Math.abs(move.clientY - down.clientY) > STEEP * Math.abs(move.clientX - down.clientX);
  return down.pointerType === "touch" && isSteep && move.timeStamp - down.timeStamp < HOLD_MS;
}

function tap(event: PointerEvent, drag: Drag, earlier: PointerEvent | undefined): void {
  if (drag.onDoubleTap === undefined) drag.onTap?.();
  else if (earlier && distance(earlier, event) < 4 * SLOP) drag.onDoubleTap();
  else {
    const alone = () => {
      waitingTap = undefined;
      drag.onTap?.();
    };
    waitingTap = { event, timer: setTimeout(alone, DOUBLE_TAP_MS) };
  }
}

function follow(down: PointerEvent, locate: Locate, drag: Drag): void {
  const listening = new AbortController();
  const earlierTap = waitingTap?.event;
  clearTimeout(waitingTap?.timer);
  waitingTap = undefined;
  const places = new Map([[down.pointerId, locate(down)]]);
  let path = [locate(down)];
  let pinched: Point[] | undefined;
  const end: Drag["onEnd"] & {} = (outcome) => {
    listening.abort();
    press = undefined;
    drag.onEnd?.(outcome);
  };
  const state = { isDragging: false, cancel: () => end("cancelled") };
  press = state;

  const addFinger = (event: PointerEvent) => {
    if (event.isPrimary || places.size > 1) return;
    if (drag.onPinch) {
      pinched = [...places.set(event.pointerId, locate(event)).values()];
      state.isDragging = true;
    } else if (!state.isDragging) end("cancelled");
  };
  const move = (event: PointerEvent) => {
    if (!places.has(event.pointerId)) return;
    places.set(event.pointerId, locate(event));
    if (pinched) return drag.onPinch?.(pinched, [...places.values()]);
    path.push(...(event.getCoalescedEvents?.() ?? []).slice(0, -1).map(locate), locate(event));
    const begins = !state.isDragging;
    if (begins && distance(down, event) < SLOP) return;
    if (begins && !drag.isGrip && meansToScroll(down, event)) return end("cancelled");
    state.isDragging = true;
    drag.onMove(path);
    path = [];
  };
  const lift = (event: PointerEvent) => {
    if (!places.has(event.pointerId)) return;
    if (event.type === "pointercancel" || pinched) return end("cancelled");
    if (!state.isDragging) tap(event, drag, earlierTap);
    end(state.isDragging ? "dragged" : "tapped");
  };
  const options = { signal: listening.signal, capture: true };
  addEventListener("pointerdown", addFinger, options);
  addEventListener("pointermove", move, options);
  addEventListener("pointerup", lift, options);
  addEventListener("pointercancel", lift, options);
  // A finger that rests is taking hold, and does not want the browser's menu.
  if (down.pointerType === "touch")
    addEventListener("contextmenu", (event) => event.preventDefault(), options);
  // The drag then goes on beyond the edge of an embed.
  (down.currentTarget as Element).setPointerCapture(down.pointerId);
}

/** Coordinates that run from 0 to `width` and `height` over the box that an element has now. */
export function over(element: Element, width: number, height: number): Locate {
  const box = element.getBoundingClientRect();
  return ({ clientX, clientY }) => [
    (width * (clientX - box.left)) / box.width,
    (height * (clientY - box.top)) / box.height,
  ];
}

/**
 * The props of an element that can be dragged on. `locator` is asked once a press, because text
 * may reflow under a drag, and that must not count as movement.
 */
export function draggable(
  locator: (element: Element) => Locate | undefined,
  start: (at: Point, down: PointerEvent) => Drag | undefined,
) {
  return {
    "data-draggable": true,
    onPointerDown(down: PointerEvent): void {
      if (down.button !== 0 || !down.isPrimary) return;
      press?.cancel();
      const locate = locator(down.currentTarget as Element);
      const drag = locate && start(locate(down), down);
      if (locate && drag) follow(down, locate, drag);
    },
    // It follows the pointer's event for the same move. A listener added later cannot stop a scroll.
    onTouchMove(event: TouchEvent): void {
      if (press?.isDragging && event.cancelable) event.preventDefault();
    },
  };
}

/** A drag that puts something where the pointer is, as a tap does too. */
export function placing(start: Point, place: (at: Point) => void): Drag {
  return { onMove: (path) => place(path[path.length - 1]), onTap: () => place(start) };
}
