/** Heat flow on a grid, in its three steps: transform, scale each mode, transform back. */
import { checkGrid, type GridOptions } from "../applications/grid.ts";
import { outOfRange, wrongType } from "../arguments/refuse.ts";
import { checkOptions } from "../arguments/values.ts";
import { flowKernel } from "../generated/halfwave.js";
import { runTask } from "../runtime/task.ts";
import { deliver } from "../runtime/views.ts";
import type { Numbers } from "../types.ts";

export interface HeatFlow {
  /**
   * The transform of the input with `norm: "forward"`. With a periodic axis it is complex, and
   * laid out as by `rfftn`.
   */
  modes: Float64Array;
  /** What each value of `modes` is multiplied by. */
  factors: Float64Array;
  /** Their products. */
  scaled: Float64Array;
  /** Those transformed back. */
  temperature: Float64Array;
  /** The integral of the input over the grid. */
  totalBefore: number;
  /** The integral of the temperature. */
  total: number;
  /** Zero, or the mean of a source with no steady state. The rest is then for the source less it. */
  imbalance: number;
}

/** The time that stands for the steady state in the core. */
const STEADY = -1;

function flow(fn: string, name: string, x: Numbers, time: number, options: GridOptions): HeatFlow {
  const grid = checkGrid(fn, name, x, checkOptions(fn, options, ["shape", "spacing", "boundary"]));
  const n = x.length;
  const create = () => flowKernel(Float64Array.from(grid));
  const output = deliver(fn, runTask(fn, `flow ${grid}`, create, x, [time])) as Float64Array;
  const [imbalance, totalBefore, total] = output;
  const steps = output.subarray(3 + n);
  const count = steps.length / 3;
  const [modes, factors, scaled] = [0, 1, 2].map((i) => steps.subarray(i * count, (i + 1) * count));
  const temperature = output.subarray(3, 3 + n);
  return { modes, factors, scaled, temperature, totalBefore, total, imbalance };
}

/** The temperature `time` after `start`, by ∂u/∂t = ∇²u. The grid is as for `solvePoisson`. */
export function heatFlow(start: Numbers, time: number, grid: GridOptions): HeatFlow {
  const fn = "heatFlow";
  if (typeof time !== "number") wrongType(fn, "time", "a number", time);
  if (!(time >= 0)) outOfRange(fn, "time", "be at least 0", time);
  return flow(fn, "start", start, time, grid);
}

/** The temperature that a source of heat holds steady, by −∇²u = source. */
export function steadyHeat(source: Numbers, grid: GridOptions): HeatFlow {
  return flow("steadyHeat", "source", source, STEADY, grid);
}
