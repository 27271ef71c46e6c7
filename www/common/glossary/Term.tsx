import type { ComponentChildren, RefObject } from "preact";
import { useEffect, useId, useLayoutEffect, useRef, useState } from "preact/hooks";
import { formatPlace, route } from "../route.ts";
import { CHAPTER_TITLES, type ChapterId } from "./chapters.ts";
import { WORDS, type WordId } from "./words.ts";
import "./glossary.css";

const EDGE_GAP = 8;
const WORD_GAP = 6;
/** A pointer that only passes over a word opens nothing, and has time to reach the link. */
const HOVER_MS = 180;

/** Puts the tip under its word, or over it where there is no room, and within the window. */
function place(tip: HTMLElement, word: HTMLElement): void {
  const { left, top, bottom } = word.getBoundingClientRect();
  const { clientWidth, clientHeight } = document.documentElement;
  const fitsBelow = bottom + WORD_GAP + tip.offsetHeight + EDGE_GAP <= clientHeight;
  const x = Math.min(left, clientWidth - tip.offsetWidth - EDGE_GAP);
  const y = fitsBelow ? bottom + WORD_GAP : top - WORD_GAP - tip.offsetHeight;
  tip.style.left = `${Math.max(EDGE_GAP, x)}px`;
  tip.style.top = `${Math.max(EDGE_GAP, y)}px`;
}

interface TipProps {
  id: string;
  word: WordId;
  anchor: RefObject<HTMLElement | null>;
  onClose(): void;
}

function Tip({ id, word, anchor, onClose }: TipProps) {
  const tip = useRef<HTMLSpanElement>(null);
  const { sentence, place: scene } = WORDS[word];
  useLayoutEffect(() => {
    const [element, button] = [tip.current as HTMLElement, anchor.current as HTMLElement];
    // As a popover it is above dialogs too, and no ancestor can clip it.
    element.showPopover?.();
    const follow = () => place(element, button);
    follow();
    const listening = new AbortController();
    const options = { signal: listening.signal, capture: true };
    const leave = ({ target }: Event) => button.parentNode?.contains(target as Node) || onClose();
    const dismiss = (event: KeyboardEvent) => {
      if (event.key !== "Escape") return;
      // Escape closes the tip alone, and not a dialog around it.
      event.preventDefault();
      event.stopPropagation();
      if (element.contains(document.activeElement)) button.focus();
      onClose();
    };
    addEventListener("scroll", follow, options);
    addEventListener("resize", follow, options);
    addEventListener("pointerdown", leave, options);
    addEventListener("focusin", leave, options);
    addEventListener("keydown", dismiss, options);
    return () => listening.abort();
  }, []);
  const there = `learn/${scene}`;
  return (
    <span ref={tip} class="term-tip" popover="manual">
      <span id={id} role="tooltip">
        {sentence}
      </span>
      {scene !== "" && formatPlace(route.value) !== there && (
        // An embed stays as it is, and the whole page opens in a tab of its own.
        <a
          href={`#${there}`}
          target={route.value.embed && "_blank"}
          rel="noopener"
          onClick={onClose}
        >
          Learn: {CHAPTER_TITLES[scene.split("/")[0] as ChapterId]}
        </a>
      )}
    </span>
  );
}

/** A technical word, which explains itself on hover, focus or a tap. Keep it out of labels. */
export function Term({ id, children }: { id: WordId; children: ComponentChildren }) {
  const tipId = useId();
  const button = useRef<HTMLButtonElement>(null);
  const timer = useRef<ReturnType<typeof setTimeout> | undefined>(undefined);
  const [openedBy, setOpenedBy] = useState<"hover" | "focus" | "press" | undefined>(undefined);
  useEffect(() => () => clearTimeout(timer.current), []);
  const hover = ({ type, pointerType, buttons }: PointerEvent) => {
    clearTimeout(timer.current);
    if (pointerType === "touch" || buttons !== 0) return;
    const change = (by: typeof openedBy) =>
      type === "pointerenter" ? (by ?? "hover") : by === "hover" ? undefined : by;
    timer.current = setTimeout(() => setOpenedBy(change), HOVER_MS);
  };
  const set = (by: typeof openedBy) => {
    clearTimeout(timer.current);
    setOpenedBy(by);
  };
  return (
    <span onPointerEnter={hover} onPointerLeave={hover}>
      <button
        type="button"
        ref={button}
        class="term"
        data-term={id}
        aria-expanded={openedBy !== undefined}
        aria-describedby={openedBy && tipId}
        onFocus={({ currentTarget }) => currentTarget.matches(":focus-visible") && set("focus")}
        onClick={() => set(openedBy === "press" ? undefined : "press")}
      >
        {children}
      </button>
      {openedBy && <Tip id={tipId} word={id} anchor={button} onClose={() => set(undefined)} />}
    </span>
  );
}
