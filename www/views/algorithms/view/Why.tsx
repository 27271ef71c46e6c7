import { useEffect, useRef } from "preact/hooks";
import { Formula } from "../../../common/Formula.tsx";
import { amend, derivation, linesShown } from "../model/place.ts";
import { unbroken } from "./StepText.tsx";

/** The lines of the step's derivation that have been asked for. */
export function WhyLines() {
  const shown = linesShown.value;
  const list = useRef<HTMLOListElement>(null);
  const before = useRef(shown);
  useEffect(() => {
    if (shown > before.current)
      list.current?.lastElementChild?.scrollIntoView({ block: "nearest" });
    before.current = shown;
  }, [shown]);
  return (
    <ol ref={list} class="why-lines" aria-label="Why">
      {derivation.value.slice(0, shown).map(([says, math, ...numbers], i) => (
        <li key={i}>
          {unbroken(says)}
          {math && <Formula math={math} block />}
          {numbers.map((each, j) => (
            <p key={j} class="worked">
              {(typeof each === "string" ? each : each.text)
                ?.split(/(?<=\S )(?== .* = |and )/)
                .map((part, k) => (
                  <span key={k}>{part}</span>
                ))}
            </p>
          ))}
        </li>
      ))}
    </ol>
  );
}

/** One button shows the next line, and keeps its place and the focus throughout. */
export function WhyButton() {
  const [shown, count] = [linesShown.value, derivation.value.length];
  const label = shown === 0 ? "Why?" : shown < count ? "Next line" : "Hide why";
  return (
    <button
      type="button"
      aria-expanded={shown > 0}
      onClick={() => amend({ lines: (shown + 1) % (count + 1) })}
    >
      {label}
      {shown > 0 && shown < count && <span class="note">{` ${shown + 1} of ${count}`}</span>}
    </button>
  );
}
