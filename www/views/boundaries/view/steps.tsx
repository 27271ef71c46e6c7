/** The words and formulas of the three steps, for the rod and the plate alike. */
import { BASES, type Basis } from "../../../common/bases.ts";
import { bind } from "../../../common/bind.ts";
import { Select } from "../../../common/controls.tsx";
import { tex } from "../../../common/Formula.tsx";
import { Figure, type FigureProps } from "../../../common/plot/Figure.tsx";
import { route } from "../../../common/route.ts";
import { isPhone } from "../../../common/theme.ts";
import type { Body } from "../model/body.ts";
import { ENDS } from "../model/ends.ts";
import { Caption, Controls } from "./Controls.tsx";

export const SCALING = {
  heat: {
    text: "Each mode fades on its own, and the finest fade first.",
    formula: tex`\hat u_k(t) = e^{\lambda_k t}\, \hat u_k(0)`,
  },
  poisson: {
    text: "Each mode is divided by its eigenvalue, so the finest count least.",
    formula: tex`\hat u_k = -\hat q_k / \lambda_k`,
  },
};

/** An embed lacks the panel above, and a phone cannot see it, so there the steps take its controls. */
export function StepControls({ body, isAlone }: { body: Body; isAlone?: boolean }) {
  return (
    <>
      {(isAlone || isPhone.value || route.value.embed !== undefined) && <Controls body={body} />}
      <Select<Basis>
        label={body.name === "rod" ? "Ends" : "Edges"}
        {...bind(body.inspected)}
        options={BASES.map((basis) => [basis, ENDS[basis].name])}
      />
    </>
  );
}

/** The steps side by side, as one figure. */
export function Steps({
  body,
  ...figure
}: { body: Body } & Pick<FigureProps, "formula" | "children">) {
  return (
    <Figure
      {...figure}
      inPanel
      class="three-steps"
      title={`The ${body.name} in three steps: ${ENDS[body.inspected.value].name}`}
      caption={<Caption body={body} />}
      controls={<StepControls body={body} isAlone />}
    >
      <div class="frames fills">{figure.children}</div>
    </Figure>
  );
}
