/** The four bases side by side as one figure, or on a phone one at a time. */
import type { Signal } from "@preact/signals";
import type { ComponentType } from "preact";
import { BASES, BASIS_STYLES, type Basis } from "../bases.ts";
import { bind } from "../bind.ts";
import { Segmented } from "../controls.tsx";
import { isPhone } from "../theme.ts";
import { Figure, type FigureProps, Within } from "./Figure.tsx";

interface ChoiceProps {
  chosen: Signal<Basis>;
  label?: string;
  nameOf?(basis: Basis): string;
}

/** On a phone, chooses the basis that is shown. */
export function BasisChoice({ chosen, label = "Basis", nameOf }: ChoiceProps) {
  if (!isPhone.value) return null;
  return (
    <div class="basis-choice" style={{ "--chosen": `var(--${chosen.value})` }}>
      <Segmented
        label={label}
        hideLabel
        {...bind(chosen)}
        options={BASES.map((basis) => [basis, nameOf?.(basis) ?? BASIS_STYLES[basis].name])}
      />
    </div>
  );
}

interface BasesProps extends Omit<FigureProps, "children"> {
  of: ComponentType<{ basis: Basis }>;
  chosen: Signal<Basis>;
}

export function Bases({ of: Part, chosen, ...figure }: BasesProps) {
  return (
    <Figure inPanel {...figure}>
      <Within.Consumer>
        {({ isPresented }) => (
          <div class={`frames fills ${isPhone.value && !isPresented ? "single" : ""}`}>
            {(isPhone.value && !isPresented ? [chosen.value] : BASES).map((basis) => (
              <Part key={basis} basis={basis} />
            ))}
          </div>
        )}
      </Within.Consumer>
    </Figure>
  );
}
