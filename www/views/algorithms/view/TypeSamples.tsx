import { batch } from "@preact/signals";
import { useState } from "preact/hooks";
import { Dialog, modal } from "../../../common/Dialog.tsx";
import { type SignalName, setSignal, signals } from "../model/state.ts";
import { readSamples } from "../model/typed.ts";

function accountOf(count: number): string {
  return count % 2 === 0
    ? `N = ${count}. Cosine I needs one more sample, and will repeat the last.`
    : `N must be even, so it is ${count - 1}. Only cosine I will use the last sample.`;
}

/** A field for each of the signals, which are given with their titles. */
export function TypeSamples({ titled }: { titled: [SignalName, string][] }) {
  const [texts, setTexts] = useState(() =>
    titled.map(([name]) =>
      Array.from(signals[name].value, (value) => +value.toPrecision(15)).join(" "),
    ),
  );
  const read = texts.map(readSamples);
  const fault =
    read.find((each) => typeof each === "string") ??
    (read.some(({ length }) => length !== read[0].length)
      ? `The two signals must be equally long, but have ${read[0].length} and ${read[1].length} numbers.`
      : undefined);
  const use = () => {
    batch(() => {
      for (const [i, [name]] of titled.entries()) setSignal(name, read[i] as Float64Array);
    });
    modal.value = undefined;
  };
  return (
    <Dialog title="Type samples">
      {titled.map(([name, title], i) => (
        <label key={name} class="stack">
          {title}, with spaces or commas between them
          <textarea
            class="code-input"
            rows={3}
            autofocus={i === 0}
            spellcheck={false}
            value={texts[i]}
            onFocus={({ currentTarget }) => currentTarget.select()}
            onInput={({ currentTarget }) => setTexts(texts.with(i, currentTarget.value))}
          />
        </label>
      ))}
      <div class="row dialog-foot">
        <p class={fault ? "dialog-error" : "note"} aria-live="polite">
          {fault ?? accountOf(read[0].length)}
        </p>
        <button type="button" class="primary" disabled={fault !== undefined} onClick={use}>
          Use these samples
        </button>
      </div>
    </Dialog>
  );
}
