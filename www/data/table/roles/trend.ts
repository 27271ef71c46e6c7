/** How a column's values move from row to row, at the top of the table. */
import { roundedStep } from "../samples/rounding.ts";
import { isNear, median, share, stepsOf } from "../statistics.ts";

export interface Trend {
  /** How many values there are. A few can look orderly by chance. */
  count: number;
  first: number;
  /** The span over the number of steps. */
  step: number;
  isWhole: boolean;
  isConstant: boolean;
  /** It goes one way, though it may stand still. Like those below, this allows the odd fault. */
  isMonotonic: boolean;
  /** It goes one way with every row. */
  advances: boolean;
  /** Its steps are equal, or differ only by rounding. */
  isEven: boolean;
  /** It stands still for some rows and then moves, always by the same amount. */
  isStaircase: boolean;
  /** It keeps close to a straight line, or its steps are much alike though it may start again. */
  isRamp: boolean;
  /** It goes up in ones, and may start again from its least value. */
  counts: boolean;
  startsAgain: boolean;
  /** It would be even if the rows were sorted. */
  isShuffled: boolean;
}

function areEqual(steps: number[], tolerance = 0.01): boolean {
  const usual = median(steps);
  return usual !== 0 && share(steps, (step) => isNear(step, usual, tolerance)) >= 0.9;
}

export function trendOf(column: number[]): Trend {
  const values = column.filter(Number.isFinite);
  const steps = stepsOf(values);
  const moves = steps.filter((step) => step !== 0);
  const rises = moves.filter((step) => step > 0).length;
  const onward = Math.max(rises, moves.length - rises);
  const isMonotonic = onward > 0 && onward >= 0.9 * moves.length;
  const advances = onward > 0 && onward >= 0.9 * steps.length;
  const isWhole = values.every(Number.isInteger);
  const sorted = values.toSorted((a, b) => a - b);
  const range = sorted[sorted.length - 1] - sorted[0];
  const isCount = (step: number) => step === 1 || (step === -range && range > 1);
  const step = (values[values.length - 1] - values[0]) / steps.length;
  const climbs = steps.filter((own) => own !== -range);
  const isStraight = values.every((y, i) => Math.abs(y - values[0] - i * step) < 0.05 * range);
  return {
    count: values.length,
    first: values[0],
    step,
    isWhole,
    isConstant: moves.length === 0,
    isMonotonic,
    advances,
    isEven: advances && (areEqual(steps) || roundedStep(values) !== undefined),
    isStaircase: isMonotonic && !advances && moves.length > 1 && areEqual(moves),
    isRamp:
      (isMonotonic && isStraight) || (climbs.length > steps.length / 1.6 && areEqual(climbs, 0.5)),
    counts: isWhole && steps.includes(1) && share(steps, isCount) >= 0.9,
    startsAgain: steps.includes(-range),
    isShuffled: !isMonotonic && areEqual(stepsOf(sorted)),
  };
}
