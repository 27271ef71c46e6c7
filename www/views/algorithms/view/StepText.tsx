/** The words that stand beside a step's picture, and that go with it when it is presented. */
import { Formula } from "../../../common/Formula.tsx";
import { Glossed } from "../../../common/glossary/Glossed.tsx";
import { method, step } from "../model/place.ts";
import { mathOf } from "../model/step.ts";

/** Keeps a sum such as 2k + 1 on one line. */
export const unbroken = (text: string) => text.replace(/ ([+−=]) /g, "\u00a0$1\u00a0");

export function MethodTitle() {
  const { basis, title, routine } = method.value;
  return (
    <p class="method-title" style={`color: var(--${basis})`}>
      {title} {routine && <code>{routine}</code>}
    </p>
  );
}

export function StepText() {
  const { text, formulas, summary } = step.value;
  return (
    <>
      <p>
        <Glossed text={unbroken(text)} />
      </p>
      <div>
        {formulas.map((equation, i) => (
          <div key={i} class="equation">
            <Formula math={mathOf(equation)} block />
            {typeof equation !== "string" && <span class="note">({equation[1]})</span>}
          </div>
        ))}
      </div>
      {summary && <p class="agreement">{summary}</p>}
    </>
  );
}
