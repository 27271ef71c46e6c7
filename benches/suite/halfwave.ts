/** Halfwave as a contender. */
import { type Kind, type Plan, plan, planN, rfft, type TransformType } from "halfwave";
import { type Contender, type Floats, lengths, type Work } from "./work.ts";

export function planFor({ sum, n, precision, block }: Work): Plan<Floats> {
  if (sum.endsWith("fft")) return plan(sum as Kind, n, { precision });
  const options = { precision, type: Number(sum[3]) as TransformType };
  if (block === undefined) return plan(sum.slice(0, 3) as Kind, n, options);
  return planN("dctn", [n / block, block, n / block, block], { ...options, axes: [1, 3] });
}

export const throughPlan: Contender = (work, x) => {
  const planned = planFor(work);
  return {
    repeat(count) {
      for (let i = 0; i < count; i++) {
        planned.input.set(x);
        planned.run();
      }
    },
    result: () => planned.output,
    factor: work.sum.startsWith("i") ? work.n : 1,
    dispose: () => planned.dispose(),
  };
};

/** `rfft(x, { out })`. */
export const throughFunction: Contender = (work, x) => {
  const out = new (work.precision === "f32" ? Float32Array : Float64Array)(lengths(work)[1]);
  return {
    repeat(count) {
      for (let i = 0; i < count; i++) rfft(x, { out });
    },
    result: () => out,
    factor: 1,
    dispose() {},
  };
};
