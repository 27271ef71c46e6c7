import { useSignalEffect } from "@preact/signals";
import { useRef } from "preact/hooks";
import { BasisName } from "../../../common/BasisName.tsx";
import { BASES, BASIS_STYLES } from "../../../common/bases.ts";
import { Glossed } from "../../../common/glossary/Glossed.tsx";
import { Panel } from "../../../common/Panel.tsx";
import { usePaging } from "../../../common/paging.ts";
import { route } from "../../../common/route.ts";
import { METHODS } from "../model/methods/index.ts";
import {
  amend,
  derivation,
  goTo,
  linesShown,
  located,
  method,
  move,
  step,
} from "../model/place.ts";
import { Signals } from "./Signals.tsx";
import { StepPicture } from "./StepPicture.tsx";
import { Stepper } from "./Stepper.tsx";
import { MethodTitle, StepText } from "./StepText.tsx";
import { WhyButton, WhyLines } from "./Why.tsx";

/** One group of radio buttons, drawn as a bar for each transform. */
function MethodChoice() {
  return (
    <div class="row methods" role="radiogroup" aria-label="Method">
      {BASES.map((basis) => (
        <span key={basis} class="field">
          <BasisName basis={basis} />
          <span class="segmented">
            {METHODS.filter((entry) => entry.basis === basis).map(({ id, name }) => (
              <label key={id}>
                <input
                  type="radio"
                  name="method"
                  value={id}
                  aria-label={`${BASIS_STYLES[basis].name}: ${name}`}
                  checked={id === method.value.id}
                  onChange={() => goTo(id)}
                />
                {name}
              </label>
            ))}
          </span>
        </span>
      ))}
    </div>
  );
}

function Steps() {
  const element = useRef<HTMLDivElement>(null);
  // A derivation that has been opened is read to its end first.
  usePaging((direction) => {
    const shown = linesShown.value;
    if (direction > 0 && shown > 0 && shown < derivation.value.length) amend({ lines: shown + 1 });
    else {
      move(direction);
      element.current?.querySelector(".stepper")?.scrollIntoView({ block: "nearest" });
    }
  });
  useSignalEffect(() => {
    const [asked, shown] = [route.peek(), located(route.peek())];
    const differs = asked.chapter !== shown.chapter || asked.scene !== shown.scene;
    if (asked.view === "algorithms" && differs) route.value = shown;
  });
  return (
    <div ref={element} class="walk">
      <div class="step-text">
        <MethodTitle />
        <Stepper />
        <div class="step-words" aria-live="polite">
          <h3>
            <Glossed text={step.value.title} />
          </h3>
          <StepText />
        </div>
      </div>
      <StepPicture />
      <div class="why">
        <WhyButton />
        <WhyLines />
      </div>
      <Signals />
    </div>
  );
}

export function Walk() {
  return (
    <Panel id="steps" title="Step by step" controls={<MethodChoice />}>
      <Steps />
    </Panel>
  );
}
