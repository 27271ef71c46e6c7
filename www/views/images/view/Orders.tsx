import { IMAGE_FAMILIES, type ImageFamily, type ImagePasses } from "halfwave/teaching";
import { bind } from "../../../common/bind.ts";
import { Segmented } from "../../../common/controls.tsx";
import { Formula, tex } from "../../../common/Formula.tsx";
import { formatNumber } from "../../../common/format.ts";
import { Term } from "../../../common/glossary/Term.tsx";
import { Panel } from "../../../common/Panel.tsx";
import { Figure } from "../../../common/plot/Figure.tsx";
import { Pixels, squares } from "../../../common/plot/Pixels.tsx";
import { toLevels } from "../model/pixels.ts";
import { orders } from "../model/results.ts";
import { images } from "../model/state.ts";
import { FAMILY_NAMES } from "./names.tsx";

const DOUBLE_SUM = [
  tex`\displaystyle F_{uv} = \sum_y \phi_v(y) \underbrace{\sum_x \phi_u(x)\, f_{xy}}_{\text{each row}}`,
  tex`\displaystyle {} = \sum_x \phi_u(x) \underbrace{\sum_y \phi_v(y)\, f_{xy}}_{\text{each column}}`,
];

function Stage(props: { picture: ImageData; title: string; across: string; down: string }) {
  const { picture, title, across, down } = props;
  return (
    <Figure
      title={title}
      table={() => squares({ name: "Log magnitude, as grey from 0 to 255", y: toLevels(picture) })}
      reading={
        <p class="note axes">
          <span>↔ {across}</span> <span>↕ {down}</span>
        </p>
      }
    >
      <div class="pictures fills">
        <Pixels picture={picture} label={`${title}: log magnitude by ${across} and ${down}`} />
      </div>
    </Figure>
  );
}

function Route({ passes, first }: { passes: ImagePasses; first: "rows" | "columns" }) {
  const isRows = first === "rows";
  return (
    <>
      <Stage
        picture={passes.halfway}
        title={isRows ? "Rows first…" : "Columns first…"}
        across={isRows ? "frequency" : "position"}
        down={isRows ? "position" : "frequency"}
      />
      <Stage
        picture={passes.result}
        title={isRows ? "…then columns" : "…then rows"}
        across="frequency"
        down="frequency"
      />
    </>
  );
}

export function Orders() {
  const { rowsFirst, columnsFirst, difference } = orders.value;
  const family = images.family.value;
  const zero = family === "fourier" ? "in the middle" : "at the top left";
  return (
    <Panel
      id="two-dimensions"
      title="Rows, then columns"
      lead={
        <>
          The halfway pictures differ, but{" "}
          <strong>
            both orders end at the same <Term id="spectrum">spectrum</Term>
          </strong>
          , up to <Term id="rounding">rounding</Term>: the relative difference is{" "}
          <span data-difference={difference}>{formatNumber(difference, 2)}</span>.
        </>
      }
      controls={
        <Segmented<ImageFamily>
          label="Basis"
          {...bind(images.family)}
          options={IMAGE_FAMILIES.map((id) => [id, FAMILY_NAMES[id]])}
        />
      }
    >
      <Figure
        inPanel
        title={`Rows, then columns: ${FAMILY_NAMES[family]}`}
        formula={DOUBLE_SUM}
        caption={`Brightness is log(1 + |F|), and zero frequency is ${zero}.`}
      >
        <div class="frames fills picture-grid routes">
          <Route passes={rowsFirst} first="rows" />
          <Route passes={columnsFirst} first="columns" />
        </div>
      </Figure>
      <div class="row double-sum">
        {DOUBLE_SUM.map((math) => (
          <Formula key={math} math={math} />
        ))}
      </div>
      <p class="note picture-text">
        Each wave in two dimensions is a wave across times a wave down, so the double sum (12.4.1)
        can be taken in <Term id="separable">either order</Term> (12.4.2). Brightness is{" "}
        <Formula math={tex`\log(1 + |F|)`} />, and zero <Term id="frequency">frequency</Term> is{" "}
        {zero}. Most of a picture lies in its low frequencies, which is what makes{" "}
        <Term id="compression">compression</Term> possible.
      </p>
    </Panel>
  );
}
