/**
 * The one history of the work. It watches the signals that hold the work, so a view changes them
 * like any others. What one press of a pointer or key changes is one step.
 */
import { batch, type Signal, signal } from "@preact/signals";
import { buffersIn } from "./arrays.ts";
import { clearMessages, showBriefly } from "./messages.ts";
import { formatPlace, route } from "./route.ts";

/** Whether a change makes a step. One that does not is undone only with a step that it was part of. */
type IsStep = (before: unknown, after: unknown) => boolean;

type Values = Map<Signal<unknown>, unknown>;

interface Step {
  /** Ends the sentence "Undid …". */
  name: string;
  /** Where it was made, if that shows it. There, undoing it needs no words. */
  place?: string;
  /** The signals that it changed, with what they held on its other side. */
  values: Values;
}

const MOST_STEPS = 1000;
/** Older steps are forgotten once those kept hold this many bytes. */
const MOST_BYTES = 200e6;

export const past = signal<Step[]>([]);
export const future = signal<Step[]>([]);

const watched = new Map<Signal<unknown>, { seen: unknown; isStep?: IsStep }>();
/** The step that further changes join. */
let open: Step | undefined;
let isReplacing = false;

export function watch(source: Signal<unknown>, isStep?: IsStep): void {
  watched.set(source, { seen: source.peek(), isStep });
  // The wait gathers all that one handler changes, and what effects change in answer.
  source.subscribe(() => queueMicrotask(record));
}

/** The signals that have changed since the last call, with what they held then. */
function takeChanges(): Values {
  const changes: Values = new Map();
  for (const [source, entry] of watched) {
    if (entry.seen !== source.peek()) changes.set(source, entry.seen);
    entry.seen = source.peek();
  }
  return changes;
}

/** The size of the arrays that only the steps still hold. */
function bytesIn(steps: Step[]): number {
  const held = new Set(buffersIn(steps.map(({ values }) => [...values.values()])));
  for (const { seen } of watched.values()) for (const inUse of buffersIn(seen)) held.delete(inUse);
  return [...held].reduce((sum, { byteLength }) => sum + byteLength, 0);
}

function add(step: Step): void {
  const steps = [...past.peek(), step].slice(-MOST_STEPS);
  // The last data to be replaced stays, however large it is.
  while (bytesIn(steps) > MOST_BYTES && bytesIn(steps.slice(1)) > 0) steps.shift();
  past.value = steps;
  future.value = [];
}

function record(): void {
  const values = takeChanges();
  if (![...values].some(([source, old]) => watched.get(source)?.isStep?.(old, source.peek())))
    return;
  if (open) open.values = new Map([...values, ...open.values]);
  else {
    const place = route.peek();
    const name = `a change in ${place.view[0].toUpperCase()}${place.view.slice(1)}`;
    open = { name, place: formatPlace(place), values };
    add(open);
  }
}

/** Makes the next change begin a new step. */
export function endStep(): void {
  record();
  open = undefined;
}

/**
 * Makes all that `replace` changes, settings too, a step of its own. The messages go, since they
 * spoke of what was there before. Call it outside any `batch`, which would hold back the effects.
 */
export function step(name: string, replace: () => void): void {
  if (isReplacing) {
    replace();
    return;
  }
  endStep();
  clearMessages();
  isReplacing = true;
  try {
    batch(replace);
  } finally {
    isReplacing = false;
  }
  const values = takeChanges();
  if (values.size > 0) add({ name, values });
}

function travel(verb: string, from: Signal<Step[]>, to: Signal<Step[]>): void {
  endStep();
  const last = from.peek().at(-1);
  if (last === undefined) return;
  batch(() => {
    for (const [target, value] of last.values) target.value = value;
  });
  from.value = from.peek().slice(0, -1);
  to.value = [...to.peek(), { ...last, values: takeChanges() }];
  clearMessages();
  if (last.place !== formatPlace(route.peek())) showBriefly(`${verb} ${last.name}.`);
}

export const undo = (): void => travel("Undid", past, future);
export const redo = (): void => travel("Redid", future, past);

/** Makes the present work the start of the history. */
export function forgetSteps(): void {
  endStep();
  past.value = future.value = [];
}
