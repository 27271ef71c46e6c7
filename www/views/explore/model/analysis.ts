/** The analysis of the present samples: at once if they are few, else from a worker. */
import { computed } from "@preact/signals";
import { Task } from "../../../common/jobs/Task.ts";
import { type Dataset, samples } from "../../../state/samples.ts";
import {
  type Decomposition,
  decompose,
  type Options,
  type PartialSums,
  sumTerms,
} from "./analyse.ts";
import analysisJob from "./analysis.job.ts";
import { stage } from "./pace.ts";
import { settings, terms } from "./state.ts";

export interface Question {
  samples: Dataset;
  options: Options;
  terms: number;
}

/** Plots read all from here, so that they agree while a newer analysis runs. */
export interface Analysis extends Question, Decomposition {
  sums: PartialSums;
}

/** The most samples that are analysed between two frames. */
const MOST_AT_ONCE = 8192;

const options = computed<Options>(() => ({
  remove: settings.remove.value,
  window: settings.window.value,
  keep: settings.keep.value,
}));
export const job = computed<Question>(() => ({
  samples: samples.value,
  options: options.value,
  terms: terms.value,
}));
const isLong = computed(() => samples.value.values.length > MOST_AT_ONCE);
const decomposition = computed(() => decompose(samples.value.values, options.value));

export const analysing = new Task(
  "analysis",
  analysisJob,
  computed(() => (isLong.value ? job.value : undefined)),
  async (question, { ask, previous }): Promise<Analysis> => {
    const { samples, options, terms } = question;
    const isKept = previous?.samples === samples && previous.options === options;
    const parts = isKept ? previous : await ask("decompose", samples.values, options);
    return { ...parts, ...question, sums: await ask("sumTerms", terms) };
  },
);

/** A job with its decomposition, if it is short enough to be done at once. */
const decomposed = computed(() =>
  isLong.value ? undefined : { ...job.value, ...decomposition.value },
);

function complete(started: typeof decomposed.value): Analysis | undefined {
  return started
    ? { ...started, sums: sumTerms(started, started.terms) }
    : analysing.result.value?.output;
}

/** The newest finished analysis. There is none while the worker is on its first. */
export const newest = computed(() => complete(decomposed.value));

const decomposedInTurn = stage(decomposed, "decompose");
let shown: Analysis | undefined;

/** The analysis on screen. It may trail `newest` by a few frames of a stroke: see pace.ts. */
export const analysis = stage(
  computed(() => {
    shown = complete(decomposedInTurn.value) ?? shown;
    return shown;
  }),
  "sum",
);
