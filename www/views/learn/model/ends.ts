/** Chapter 6: half waves, data beside its copies, and a rod that cools. */
import { computed } from "@preact/signals";
import {
  amplitudeSpectrum,
  heatFlow,
  seriesAmplitudes,
  seriesCoefficients,
  seriesExtension,
  seriesSum,
  sumOfProducts,
} from "halfwave/teaching";
import { type Continuation, ENDS_COUNT, LAST_TICK, learn } from "./state.ts";
import { relativeMiss, sineWave } from "./waves.ts";

/** A wave with `halves` half waves in `span` steps, at `count` places from `start`. */
export function halfWave(
  family: "sine" | "cosine",
  halves: number,
  span: number,
  { start = 0, count = span } = {},
): Float64Array {
  const step = halves / (2 * span);
  return sineWave(count, step, start * step + (family === "cosine" ? 0.25 : 0));
}

export const halved = computed(() => {
  const samples = halfWave(learn.family.value, learn.halves.value, 64, { start: 0.5 });
  return { samples, bins: amplitudeSpectrum(samples) };
});

/** The steps from a basis's left-hand pivot or mirror to the first of `count` samples, and to the other. */
function gridOf(basis: Continuation, count: number) {
  return basis === "sine" ? { first: 1, span: count + 1 } : { first: 0.5, span: count };
}

/** The data after its copy, times a test wave, and the total of each side. */
export function testReflection(basis: "sine" | "cosine2", family: "sine" | "cosine") {
  const data = learn.reflected.value;
  const { first, span } = gridOf(basis, data.length);
  const extended = seriesExtension(basis, data, span).slice(0, -span);
  const places = { start: first - span, count: extended.length };
  const wave = halfWave(family, learn.testHalves.value, span, places);
  const { products, total } = sumOfProducts(extended, wave);
  const own = sumOfProducts(data, wave.subarray(span)).total;
  return { first, span, extended, products, totals: [total - own, own] };
}

export const MARGIN = ENDS_COUNT / 2;

/** A step smaller than this is too small to see. */
const LEAST_JUMP = 0.06;
/** A slope that would climb less than this across the curve leaves no kink to see. */
const LEAST_BEND = 0.2;

export interface Join {
  x: number;
  y: number;
  kind: "jump" | "kink" | "smooth";
  /** From the copy up to the curve. */
  jump: number;
}

/** How the curve meets its copy at one end. `inward` is the way into the curve. */
function joinAt(extended: Float64Array, end: number, inward: number): Join {
  const at = (steps: number) => extended[MARGIN + end + inward * steps];
  const jump = at(0) - at(-2);
  const bend = (Math.abs(at(6) - at(0) - (at(-2) - at(-8))) * ENDS_COUNT) / 6;
  const kind = Math.abs(jump) > LEAST_JUMP ? "jump" : bend > LEAST_BEND ? "kink" : "smooth";
  return { x: end - inward / 2, y: at(0) - jump / 2, kind, jump };
}

function extend(basis: Continuation, curve: Float64Array) {
  const extended = seriesExtension(basis, curve, MARGIN);
  return { extended, joins: [joinAt(extended, 0, 1), joinAt(extended, ENDS_COUNT - 1, -1)] };
}

export type Extension = ReturnType<typeof extend>;

/** The first ripple beside a jump, unless the terms are too few for one or the curve is rough there. */
function overshootAt(
  { x, kind, jump }: Join,
  curve: Float64Array,
  sum: Float64Array,
  terms: number,
) {
  if (kind !== "jump" || terms < 5) return undefined;
  // It lies within two terms' share of the curve.
  const places = Array.from({ length: Math.ceil((2 * ENDS_COUNT) / terms) }, (_, step) =>
    x < 0 ? step : ENDS_COUNT - 1 - step,
  );
  if (places.some((at, i) => i > 0 && Math.abs(curve[at] - curve[places[i - 1]]) > LEAST_JUMP / 2))
    return undefined;
  const ripples = places.map((at) => ({ at, share: (sum[at] - curve[at]) / jump }));
  const highest = ripples.reduce((a, b) => (b.share > a.share ? b : a));
  return highest.share > 0 ? highest : undefined;
}

export const continued = computed(() => {
  const [basis, curve, terms] = [learn.continuation.value, learn.curve.value, learn.endTerms.value];
  const coefficients = seriesCoefficients(basis, curve);
  const sum = seriesSum(basis, coefficients.slice().fill(0, terms));
  const extension = extend(basis, curve);
  const { joins } = extension;
  const larger = Math.abs(joins[0].jump) > Math.abs(joins[1].jump) + 1e-9 ? joins[0] : joins[1];
  return {
    extension,
    sum: seriesExtension(basis, sum, MARGIN),
    sizes: coefficients.map(Math.abs),
    overshoot: overshootAt(larger, curve, sum, terms),
    miss: relativeMiss(sum, curve),
  };
});

/** The most half waves of a term whose decay is shown. */
export const MOST_SHOWN = 32;

export const decayed = computed(() => {
  const basis = learn.decayEnds.value;
  const { first, span } = gridOf(basis, ENDS_COUNT);
  const data = Float64Array.from({ length: ENDS_COUNT }, (_, j) => {
    const t = (first + j) / span;
    return learn.decayShape.value === "ramp" ? t : 4 * t * (1 - t);
  });
  const extension = extend(basis, data);
  const terms = Array.from(seriesAmplitudes(basis, seriesCoefficients(basis, data)), (size, k) => ({
    size,
    halves: { fourier: 2 * k, sine: k + 1, cosine2: k }[basis],
  })).filter(({ size, halves }) => halves > 0 && halves <= MOST_SHOWN && size > 1e-9);
  const isThere = (kind: Join["kind"]) => extension.joins.some((join) => join.kind === kind);
  return {
    data,
    extension,
    halves: terms.map(({ halves }) => halves),
    sizes: terms.map(({ size }) => size),
    worst: (["jump", "kink"] as const).find(isThere) ?? "smooth",
  };
});

export const cooled = computed(() => {
  const [basis, start, tick] = [learn.rodEnds.value, learn.warmth.value, learn.heatTick.value];
  const { first, span } = gridOf(basis, start.length);
  // Heat spreads ever more slowly, so ten ticks make the time ten times as long.
  const time = tick === 0 ? 0 : 10 ** ((tick - LAST_TICK) / 10);
  const boundary = basis === "sine" ? "dirichlet" : "neumann-staggered";
  const flow = heatFlow(start, time, { shape: [start.length], spacing: 1 / span, boundary });
  return {
    time,
    places: { start: first / span, step: 1 / span },
    /** With one more point at each end, so that it reaches the ends of the rod. */
    curve: {
      x: { start: (first - 1) / span, step: 1 / span },
      y: seriesExtension(basis, flow.temperature, 1),
    },
    before: seriesCoefficients(basis, start),
    after: seriesCoefficients(basis, flow.temperature),
    mean: { before: flow.totalBefore, after: flow.total },
  };
});
