/** What Learn keeps in links and saved work. The initial arrays are part of the link format. */
import type { Signal } from "@preact/signals";
import { step } from "../../../common/history.ts";
import { type Field, field, flag, integer, numbers, oneOf, real } from "../../../state/fields.ts";
import { defineState } from "../../../state/registry.ts";
import { READY_MADE } from "./outline.ts";

export const ENDS_COUNT = 256;
export const MOST_HALVES = 6;
export const LAST_TICK = 40;
export const MOST_STEPS = 100;
/** The `pausedAt` of arrows that have not been stopped. */
export const RUNNING = -1;
export const MOST_DIGITS = 40;
export const MOST_SEED = 999_999;
export const LEVELS = [1, 2, 3, 4, 5] as const;
/** The bars that each level of the challenge has room for. */
export const MOST_BARS = 7;

/** The three ways to continue data: repeated, flipped and mirrored. */
export const CONTINUATIONS = ["fourier", "sine", "cosine2"] as const;
export type Continuation = (typeof CONTINUATIONS)[number];

/** As many numbers as there are at first, none larger than `limit`. */
function bounded(initial: ArrayLike<number>, limit: number): Field<Float64Array> {
  const { length } = initial;
  const array = numbers(Float64Array.from(initial), length, length);
  return {
    ...array,
    read(stored) {
      const values = array.read(stored);
      if (values.some((value) => Math.abs(value) > limit))
        throw new Error(`must lie within ±${limit}`);
      return values;
    },
  };
}

function digits(initial: string): Field<string> {
  const accepts = (stored: unknown) =>
    typeof stored === "string" && stored.length <= MOST_DIGITS && /^\d*$/.test(stored);
  return field(initial, `text of at most ${MOST_DIGITS} digits`, accepts);
}

function stepped(initial: number, min: number, max: number, step: number): Field<number> {
  const accepts = (stored: unknown) =>
    typeof stored === "number" && stored >= min && stored <= max && (stored - min) % step === 0;
  return field(initial, `a number from ${min} to ${max} in steps of ${step}`, accepts);
}

const rise = Array.from({ length: ENDS_COUNT }, (_, j) => {
  const x = j / (ENDS_COUNT - 1);
  return 0.2 + 0.6 * x + 0.2 * x * x;
});

const REFLECTED = [35, 60, 80, 90, 85, 70, 50, 30, 20, 20, 30, 45].map((value) => value / 100);
const WARMTH = Array.from({ length: 48 }, (_, j) => (j >= 5 && j < 21 ? 1 : 0));

/** The fields that end in "Scene", and `level`, are only read: the address now names the scene. */
export const learn = defineState("learn", {
  amplitudes: bounded([1, 0.5, 0.35, 0.25, 0.2], 1),

  testFrequency: integer(2, 1, 10),
  /** The frequencies that were tested before it, as bits: 1, 2, 4, … for 1, 2, 3, … */
  tested: integer(0, 0, 1023),

  circlesScene: oneOf(["phase", "shape", "pairs"]),
  angle: real(50, 0, 360),
  arrowLength: real(0.9, 0.2, 1),
  arrowPhase: real(40, 0, 360),
  outline: bounded(READY_MADE[0], 2),
  arrows: stepped(10, 2, 60, 2),
  twins: flag(true),
  pausedAt: real(RUNNING, RUNNING, 1),

  tone: stepped(300, 100, 1900, 10),

  leakageScene: oneOf(["leakage", "windows", "padding"]),
  cycles: real(5.4, 3, 12),
  loudTone: real(6.4, 3, 12),
  taper: oneOf(["none", "hann", "blackman"]),
  recorded: integer(1, 1, 3),
  zeros: integer(1, 0, 5),

  halves: integer(3, 1, MOST_HALVES),
  family: oneOf(["sine", "cosine"]),
  reflected: bounded(REFLECTED, 1),
  flipTest: oneOf(["cosine", "sine"]),
  mirrorTest: oneOf(["sine", "cosine"]),
  testHalves: integer(1, 0, MOST_HALVES),
  mirrored: integer(4, 3, 6),
  curve: bounded(rise, 2),
  continuation: oneOf(CONTINUATIONS),
  endTerms: integer(15, 1, 48),
  decayShape: oneOf(["ramp", "arch"]),
  decayEnds: oneOf(CONTINUATIONS),
  warmth: bounded(WARMTH, 1),
  rodEnds: oneOf(["sine", "cosine2"]),
  heatTick: integer(20, 0, LAST_TICK),

  addends: bounded([3, 2, -2, 1], 3),
  factors: bounded([1.4, 30, 1.2, 80], 360),
  rimAngle: real(130, 0, 360),
  eulerAngle: real(120, -180, 180),
  eulerSteps: integer(6, 1, MOST_STEPS),
  turned: bounded([0.9, 0.9, 0.5, 0.8, 0.1, 0.3, 0.3, 0.7], 1),
  turnedBin: integer(1, 0, 7),

  fastScene: oneOf(["split", "butterflies", "saving"]),
  splits: integer(1, 0, 4),
  butterflyPoints: oneOf([8, 16]),
  butterflySamples: bounded([1, 0.75, 0, -0.5, 0, 0, 0.25, 0, 0, 0.5, 0, 0, -0.75, 0, 0, 0], 1),
  followed: integer(1, 0, 15),
  doublings: integer(6, 1, 20),

  convolutionScene: oneOf(["slide", "spectra", "echo", "digits"]),
  slid: integer(27, 0, 83),
  averaged: stepped(5, 1, 13, 2),
  delay: integer(30, 0, 240),
  firstFactor: digits("3141592"),
  secondFactor: digits("271828"),
  column: integer(4, 0, 2 * MOST_DIGITS),

  chebyshevScene: oneOf(["shadow", "wiggles", "cosines", "area"]),
  beads: integer(11, 3, 41),
  bead: integer(3, 0, 40),
  nodes: integer(11, 3, 41),
  hill: real(0, -0.5, 0.5),
  polynomial: integer(4, 0, 40),

  level: oneOf(LEVELS),
  seed: integer(1, 1, MOST_SEED),
  fourthBasis: oneOf(CONTINUATIONS),
  fifthBasis: oneOf(CONTINUATIONS),
  guesses: bounded(new Float64Array(LEVELS.length * MOST_BARS), 1),
});

export type Setting = keyof typeof learn;

const INITIAL = new Map(Object.entries(learn).map(([name, setting]) => [name, setting.peek()]));

export const isChanged = (name: Setting): boolean => learn[name].peek() !== INITIAL.get(name);

/** Gives settings their first values, as a step that Undo takes back. */
export function reset(names: Setting[]): void {
  step("resetting the scene", () => {
    for (const name of names) (learn[name] as Signal<unknown>).value = INITIAL.get(name);
  });
}
