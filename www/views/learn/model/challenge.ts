/** The challenge. A seed and a level fix the hidden curve, for every later version of the page. */
import { computed } from "@preact/signals";
import {
  rmsDifference,
  seriesCoefficients,
  seriesErrors,
  seriesOrder,
  seriesSum,
} from "halfwave/teaching";
import { step } from "../../../common/history.ts";
import { route } from "../../../common/route.ts";
import { seededRandom } from "./random.ts";
import { CONTINUATIONS, type Continuation, learn, MOST_BARS } from "./state.ts";

export const COUNT = 512;
/** Half of the miss that one bar leaves when it is one step out. */
const CLOSE_ENOUGH = 0.035;
/** With as few terms as the answer has, any other basis misses by at least this. */
const CLEARLY_WORSE = 0.1;

const ALL_TERMS = [0, 1, 2, 3, 4, 5, 6];

/** For each level, the term that each bar sets, and how many of them the hidden curve has. */
const RULES = [
  { terms: [2, 4, 6, 8], needed: 1, choosesBasis: false },
  { terms: [2, 4, 6, 8, 10], needed: 2, choosesBasis: false },
  { terms: ALL_TERMS.slice(1), needed: 3, choosesBasis: false },
  { terms: ALL_TERMS, needed: 2, choosesBasis: true },
  { terms: ALL_TERMS, needed: 3, choosesBasis: true },
];

export function curveOf(basis: Continuation, terms: number[], bars: ArrayLike<number>) {
  const coefficients = new Float64Array(COUNT);
  terms.forEach((term, i) => {
    coefficients[term] = bars[i];
  });
  return seriesSum(basis, coefficients);
}

function leastMiss(basis: Continuation, curve: Float64Array, terms: number): number {
  const coefficients = seriesCoefficients(basis, curve);
  return seriesErrors(basis, coefficients, seriesOrder(basis, coefficients, "largest"))[terms];
}

export function makePuzzle(seed: number, level: number) {
  const rules = RULES[level - 1];
  const { terms, needed, choosesBasis } = rules;
  const random = seededRandom(seed);
  const below = (count: number) => Math.floor(random() * count);
  // Level 4 is never in the basis that the earlier ones use, and level 5 never in that of level 4.
  const fourth = 1 + below(2);
  const fifth = (fourth + 1 + below(2)) % 3;
  const basis = CONTINUATIONS[choosesBasis ? [fourth, fifth][level - 4] : 0];
  for (let skipped = 0; skipped < 100 * level; skipped++) random();
  for (;;) {
    const bars = terms.map(() => 0);
    while (bars.filter(Boolean).length < needed)
      bars[below(bars.length)] = ((3 + below(6)) / 10) * (level > 1 && below(2) ? -1 : 1);
    const curve = curveOf(basis, terms, bars);
    const isFair = (other: Continuation) =>
      other === basis || leastMiss(other, curve, needed) > CLEARLY_WORSE;
    if (!choosesBasis || CONTINUATIONS.every(isFair)) return { ...rules, basis, bars, curve };
  }
}

export const level = computed(() =>
  route.value.chapter === "challenge" ? Number(route.value.scene) : 1,
);

export const puzzle = computed(() => makePuzzle(learn.seed.value, level.value));

/** The basis that the player has chosen, in a level that has the choice. */
export const chosenBasis = () => (level.value === 4 ? learn.fourthBasis : learn.fifthBasis);

const firstBar = () => (level.value - 1) * MOST_BARS;

export const attempt = computed(() => {
  const { terms, needed, choosesBasis, curve } = puzzle.value;
  const basis = choosesBasis ? chosenBasis().value : "fourier";
  const bars = learn.guesses.value.slice(firstBar(), firstBar() + terms.length);
  const sum = curveOf(basis, terms, bars);
  const [miss, used] = [rmsDifference(sum, curve), bars.filter(Boolean).length];
  return { basis, bars, sum, miss, used, isSolved: miss < CLOSE_ENOUGH && used <= needed };
});

export function setBars(bars: ArrayLike<number>): void {
  const guesses = learn.guesses.value.slice();
  guesses.set(bars, firstBar());
  learn.guesses.value = guesses;
}

export function clearLevel(): void {
  step("resetting the level", () => {
    setBars(new Float64Array(MOST_BARS));
    if (puzzle.value.choosesBasis) chosenBasis().value = "fourier";
  });
}

export function startGame(seed: number): void {
  if (seed === learn.seed.value) return;
  step("changing the game", () => {
    learn.seed.value = seed;
    learn.fourthBasis.value = "fourier";
    learn.fifthBasis.value = "fourier";
    learn.guesses.value = learn.guesses.value.map(() => 0);
  });
}
