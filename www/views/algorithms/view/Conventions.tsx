import { BASIS_STYLES } from "../../../common/bases.ts";
import { Formula } from "../../../common/Formula.tsx";
import { Panel } from "../../../common/Panel.tsx";
import { compare } from "../model/conventions.ts";
import { method } from "../model/place.ts";
import { repeatsLast, signals, stretched } from "../model/state.ts";

const HEADINGS = {
  here: "Here, as in Numerical Recipes",
  scipy: "SciPy, and this package",
  explore: "Explore",
};

export function Conventions() {
  const { basis } = method.value;
  const f = stretched("a").slice(0, signals.a.value.length);
  const comparison = compare(basis, f, repeatsLast.value);
  return (
    <Panel
      id="conventions"
      title="Grid, sign and scale"
      lead={`${BASIS_STYLES[basis].name} coefficient k = 1 of these ${f.length} samples, in three conventions.`}
    >
      <div class="conventions">
        {(["here", "scipy", "explore"] as const).map((id) => {
          const { code, wave, grid, scale, value } = comparison[id];
          return (
            <section key={id} aria-label={HEADINGS[id]}>
              <h3>{HEADINGS[id]}</h3>
              <p>
                <strong>{value}</strong> {code && <code>{code}</code>}
              </p>
              <p>
                <Formula math={wave} /> {grid}.
              </p>
              <p>Scale: {scale}.</p>
            </section>
          );
        })}
      </div>
      <p class="note">
        {comparison.note} The routines’ names and the equations’ numbers are those of{" "}
        <cite>Numerical Recipes</cite>, second edition.
      </p>
    </Panel>
  );
}
