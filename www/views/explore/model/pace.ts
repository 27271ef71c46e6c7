/**
 * Keeps a stroke on many samples fluid on a slow machine. The work that follows an edit is cut
 * into stages, and a frame runs only as many as it has time for, so the plots take turns.
 */
import { computed, type ReadonlySignal, signal } from "@preact/signals";

/** A frame runs one stage, and more only if they are expected to end within this time. */
const FRAME_BUDGET_MS = 1.5;

/** Each kind of stage reads the kind before it. Those of one kind may run in any order. */
const KINDS = ["decompose", "sum", "draw"] as const;
type Kind = (typeof KINDS)[number];

/** Whether the consequences of a stroke are still taking their turns. */
export const pacing = signal(false);
const stages: { kind: Kind; run(): void; lastMs: number }[] = [];
let nextStage = 0;
let editWaiting = false;

/** Follows `source` at once, or during a stroke at its turn. */
export function stage<T>(source: ReadonlySignal<T>, kind: Kind = "draw"): ReadonlySignal<T> {
  const turn = signal(0);
  const staged = computed(() => {
    void turn.value;
    return pacing.value ? source.peek() : source.value;
  });
  const run = () => {
    turn.value++;
    staged.peek();
  };
  stages.push({ kind, run, lastMs: FRAME_BUDGET_MS });
  stages.sort((a, b) => KINDS.indexOf(a.kind) - KINDS.indexOf(b.kind));
  return staged;
}

async function runFrame(): Promise<void> {
  const deadline = performance.now() + FRAME_BUDGET_MS;
  try {
    do {
      if (nextStage === 0) editWaiting = false;
      const current = stages[nextStage];
      const began = performance.now();
      nextStage = (nextStage + 1) % stages.length;
      current.run();
      // The rendering that the stage queued runs here, and counts towards the budget.
      await Promise.resolve();
      current.lastMs = performance.now() - began;
    } while (nextStage > 0 && performance.now() + stages[nextStage].lastMs < deadline);
  } finally {
    if (nextStage > 0 || editWaiting) requestAnimationFrame(runFrame);
    else pacing.value = false;
  }
}

/** Call it just before an edit whose consequences may wait for their turns. */
export function paceNextEdit(): void {
  editWaiting = true;
  if (pacing.peek()) return;
  pacing.value = true;
  requestAnimationFrame(runFrame);
}
