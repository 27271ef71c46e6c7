/** Chebyshev: polynomials through Runge's hill, at even points and at Chebyshev's. */
import { computed } from "@preact/signals";
import {
  chebyshevCoefficients,
  chebyshevEvaluate,
  chebyshevPoints,
  clenshawCurtis,
  polynomialThrough,
} from "halfwave/teaching";
import { peakOf } from "../../../common/arrays.ts";
import { learn } from "./state.ts";

export const NODES = { min: 3, max: 41 };

export const evenPoints = (n: number): Float64Array =>
  Float64Array.from({ length: n }, (_, j) => (2 * j) / (n - 1) - 1);

/** Where the curves are drawn and compared. */
export const PLACES = evenPoints(801);

export function hillAt(places: Float64Array): Float64Array {
  const top = learn.hill.value;
  return places.map((x) => 1 / (1 + 25 * (x - top) ** 2));
}

/** A polynomial through the hill's `values` at `nodes`, and the most by which it misses the hill. */
export interface Fit {
  nodes: Float64Array;
  values: Float64Array;
  curve: Float64Array;
  miss: number;
}

function compare(nodes: Float64Array, curve: Float64Array): Fit {
  const hill = hillAt(PLACES);
  return { nodes, values: hillAt(nodes), curve, miss: peakOf(curve.map((y, i) => y - hill[i])) };
}

export const fits = computed(() => {
  const [even, shadows] = [evenPoints(learn.nodes.value), chebyshevPoints(learn.nodes.value)];
  const coefficients = chebyshevCoefficients(hillAt(shadows));
  return {
    even: compare(even, polynomialThrough(even, hillAt(even), PLACES)),
    chebyshev: compare(shadows.toReversed(), chebyshevEvaluate(coefficients, PLACES)),
    coefficients,
  };
});

/** The area under the hill, and under each polynomial for every number of points. */
export const areas = computed(() => {
  const counts = Array.from({ length: NODES.max - NODES.min + 1 }, (_, i) => NODES.min + i);
  const throughEven = (n: number) =>
    polynomialThrough(evenPoints(n), hillAt(evenPoints(n)), chebyshevPoints(n));
  return {
    // With this many points only rounding is left.
    exact: clenshawCurtis(hillAt(chebyshevPoints(257))),
    chebyshev: counts.map((n) => clenshawCurtis(hillAt(chebyshevPoints(n)))),
    even: counts.map((n) => clenshawCurtis(throughEven(n))),
  };
});
