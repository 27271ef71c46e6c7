/** The chapters and their scenes, in order. Their ids are in addresses, and must never change. */
import type { Signal } from "@preact/signals";
import type { ComponentType } from "preact";
import { CHAPTER_TITLES } from "../../../common/glossary/chapters.ts";
import type { Route } from "../../../common/route.ts";
import type { Snapshot } from "../../../state/registry.ts";
import { clearLevel } from "../model/challenge.ts";
import { isChanged, LEVELS, learn, type Setting } from "../model/state.ts";
import { Level } from "./chapters/challenge.tsx";
import { Area } from "./chapters/chebyshev/Area.tsx";
import { Cosines } from "./chapters/chebyshev/Cosines.tsx";
import { Shadow } from "./chapters/chebyshev/Shadow.tsx";
import { Wiggles } from "./chapters/chebyshev/Wiggles.tsx";
import { Cosine, Phase } from "./chapters/circles/Arrow.tsx";
import { Pairs } from "./chapters/circles/Pairs.tsx";
import { Shape } from "./chapters/circles/Shape.tsx";
import { Coefficient } from "./chapters/coefficient.tsx";
import { Euler, Radians } from "./chapters/complex/Angles.tsx";
import { Add, Multiply } from "./chapters/complex/Arithmetic.tsx";
import { Conjugate, Sum } from "./chapters/complex/Transform.tsx";
import { Slide, Spectra } from "./chapters/convolution/Average.tsx";
import { Digits } from "./chapters/convolution/Digits.tsx";
import { Echo } from "./chapters/convolution/Echo.tsx";
import { Grid } from "./chapters/ends/Grid.tsx";
import { Halves } from "./chapters/ends/Halves.tsx";
import { Heat } from "./chapters/ends/Heat.tsx";
import { Decay, Jumps } from "./chapters/ends/Jumps.tsx";
import { Flip, Mirror } from "./chapters/ends/Reflect.tsx";
import { Butterflies } from "./chapters/fast/Butterflies.tsx";
import { Saving } from "./chapters/fast/Saving.tsx";
import { Split } from "./chapters/fast/Split.tsx";
import { Leakage } from "./chapters/leakage/Leakage.tsx";
import { Padding } from "./chapters/leakage/Padding.tsx";
import { Windows } from "./chapters/leakage/Windows.tsx";
import { Sampling } from "./chapters/sampling.tsx";
import { Waves } from "./chapters/waves.tsx";

export const TITLES = { ...CHAPTER_TITLES, challenge: "Challenge" };

export type ChapterId = keyof typeof TITLES;

interface Chapter {
  /** Its name in the row of chapters. */
  short: string;
  /** Whether it lies off the main path, which ends in Algorithms. */
  isOptional?: boolean;
  /** Where the state of an older link, whose address names no scene, keeps it. */
  stored?: Signal<string | number>;
  /** By id: the name, the component, and all the settings that it shows. */
  scenes: Record<string, [string, ComponentType, ...Setting[]]>;
  /** What Reset does, if not to give those settings their first values. */
  reset?(): void;
}

export const CHAPTERS: Record<ChapterId, Chapter> = {
  waves: { short: "Waves", scenes: { "": ["", Waves, "amplitudes"] } },
  coefficient: {
    short: "Coefficients",
    scenes: { "": ["", Coefficient, "testFrequency", "tested"] },
  },
  circles: {
    short: "Circles",
    stored: learn.circlesScene,
    scenes: {
      cosine: ["Cosine", Cosine, "angle"],
      phase: ["Phase", Phase, "arrowLength", "arrowPhase", "pausedAt"],
      shape: ["Draw a shape", Shape, "outline", "arrows", "pausedAt"],
      pairs: ["Twins", Pairs, "twins", "pausedAt"],
    },
  },
  sampling: { short: "Sampling", scenes: { "": ["", Sampling, "tone"] } },
  leakage: {
    short: "Bins",
    stored: learn.leakageScene,
    scenes: {
      leakage: ["Leakage", Leakage, "cycles"],
      windows: ["Windows", Windows, "loudTone", "taper"],
      padding: ["Zero-padding", Padding, "recorded", "zeros"],
    },
  },
  ends: {
    short: "Half waves",
    scenes: {
      halves: ["Halves", Halves, "halves", "family"],
      flip: ["Flip", Flip, "reflected", "flipTest", "testHalves"],
      mirror: ["Mirror", Mirror, "reflected", "mirrorTest", "testHalves"],
      grid: ["I and II", Grid, "mirrored"],
      jumps: ["Jumps", Jumps, "curve", "continuation", "endTerms"],
      fall: ["Decay", Decay, "decayShape", "decayEnds"],
      heat: ["Heat", Heat, "warmth", "rodEnds", "heatTick"],
    },
  },
  complex: {
    short: "Complex",
    scenes: {
      number: ["Add", Add, "addends"],
      multiply: ["Multiply", Multiply, "factors"],
      radians: ["Radians", Radians, "rimAngle"],
      euler: ["Euler", Euler, "eulerAngle", "eulerSteps"],
      sum: ["Sum", Sum, "turned", "turnedBin"],
      conjugate: ["Conjugate", Conjugate, "turned", "turnedBin"],
    },
  },
  fast: {
    short: "Speed",
    stored: learn.fastScene,
    scenes: {
      split: ["Evens and odds", Split, "splits"],
      butterflies: ["Butterflies", Butterflies, "butterflyPoints", "butterflySamples", "followed"],
      saving: ["The saving", Saving, "doublings"],
    },
  },
  convolution: {
    short: "Convolution",
    isOptional: true,
    stored: learn.convolutionScene,
    scenes: {
      slide: ["Slide", Slide, "slid", "averaged"],
      spectra: ["Spectra", Spectra, "averaged"],
      echo: ["Echo", Echo, "delay"],
      digits: ["Long numbers", Digits, "firstFactor", "secondFactor", "column"],
    },
  },
  chebyshev: {
    short: "Chebyshev",
    isOptional: true,
    stored: learn.chebyshevScene,
    scenes: {
      shadow: ["Shadows", Shadow, "beads", "bead"],
      wiggles: ["Wiggles", Wiggles, "nodes", "hill"],
      cosines: ["Cosines", Cosines, "nodes", "hill", "polynomial"],
      area: ["Area", Area, "nodes", "hill"],
    },
  },
  challenge: {
    short: "Challenge",
    isOptional: true,
    stored: learn.level,
    scenes: Object.fromEntries(
      LEVELS.map((level) => [
        level,
        [`Level ${level}`, Level, "seed", "guesses", "fourthBasis", "fifthBasis"],
      ]),
    ),
    reset: clearLevel,
  },
};

export const CHAPTER_IDS = Object.keys(CHAPTERS) as ChapterId[];

export const SCENES = CHAPTER_IDS.flatMap((chapter) =>
  Object.entries(CHAPTERS[chapter].scenes).map(([id, [name, component, ...settings]]) => ({
    chapter,
    id,
    name,
    component,
    settings,
    title: name ? `${TITLES[chapter]}: ${name}` : TITLES[chapter],
    route: { view: "learn", chapter, scene: id || undefined },
  })),
);

export type Scene = (typeof SCENES)[number];

export const scenesOf = (chapter: string) => SCENES.filter((scene) => scene.chapter === chapter);

/** The scenes that have addresses of their own, by chapter. */
export const SCENE_IDS = Object.fromEntries(
  CHAPTER_IDS.map((id) => [id, Object.keys(CHAPTERS[id].scenes).filter(Boolean)]),
);

/** A scene's name in the record of progress. Each game of the challenge has tasks of its own. */
export const taskOf = ({ chapter, id }: Scene) =>
  `${chapter}/${id}${chapter === "challenge" ? `/${learn.seed.value}` : ""}`;

/** In release 1 these chapters opened at a scene that is no longer their first. */
const ONCE_FIRST: Partial<Record<ChapterId, string>> = { circles: "phase", ends: "jumps" };

/** The scene at an address. One that names none opens what an older link set up, or else the first. */
export function sceneAt({ chapter, scene, embed }: Route): Scene {
  const id = (embed ?? chapter ?? CHAPTER_IDS[0]) as ChapterId;
  const scenes = scenesOf(id);
  const named = (name: unknown) => scenes.find((each) => each.id === String(name));
  const asked = chapter === id && named(scene);
  if (asked) return asked;
  const old = named(CHAPTERS[id].stored?.peek() ?? ONCE_FIRST[id]) ?? scenes[0];
  return old.id !== ONCE_FIRST[id] || old.settings.some(isChanged) ? old : scenes[0];
}

export const locate = (asked: Route): Route => ({ ...asked, ...sceneAt(asked).route });

/**
 * What of Learn may go into a link made at `from`: the settings of the scene that is shown. Those of
 * the others are the sender's answers.
 */
export function withoutAnswers({ learn: all, ...others }: Snapshot, from: Route): Snapshot {
  const shown: string[] = from.view === "learn" ? sceneAt(from).settings : [];
  const kept = Object.entries(all).filter(([name]) => shown.includes(name));
  return { ...others, learn: Object.fromEntries(kept) };
}

/** What the sender of a link made at `from` must be told. */
export const caution = (from: Route): string | undefined =>
  from.chapter === "challenge" && learn.guesses.peek().some(Boolean)
    ? "It holds your answers to this game. For a link without them, use “Copy a link to game” in the text."
    : undefined;
