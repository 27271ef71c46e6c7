/** Carrying a chapter's data to another view, as one step that Undo takes back. */
import type { Signal } from "@preact/signals";
import { step } from "../../../common/history.ts";
import { showBriefly } from "../../../common/messages.ts";
import { addressOf, route } from "../../../common/route.ts";
import { encodeLink } from "../../../state/link.ts";
import { snapshot } from "../../../state/registry.ts";
import { type DatasetInput, openDataset } from "../../../state/samples.ts";
import { algorithms, setSignal } from "../../algorithms/model/state.ts";
import { drawOnRod, rod } from "../../boundaries/model/rod.ts";
import { settings } from "../../explore/model/state.ts";

type Values<Slice> = { [Name in keyof Slice]?: Slice[Name] extends Signal<infer T> ? T : never };

export interface FullView {
  view: "explore" | "algorithms" | "boundaries";
  /** Puts the data there. */
  apply(): void;
}

function assign<Slice extends object>(slice: Slice, values: Values<Slice>): void {
  for (const [name, value] of Object.entries(values))
    (slice as Record<string, Signal<unknown>>)[name].value = value;
}

export function inExplore(input: DatasetInput, chosen: Values<typeof settings> = {}): FullView {
  return {
    view: "explore",
    apply() {
      openDataset(input);
      assign(settings, { keep: "lowest", remove: "none", window: "none", zoom: 1, ...chosen });
    },
  };
}

export function inAlgorithms(samples: Float64Array): FullView {
  return {
    view: "algorithms",
    apply() {
      setSignal("a", samples);
      assign(algorithms, { method: "symmetry", step: 0 });
    },
  };
}

export function inBoundaries(temperatures: Float64Array): FullView {
  return {
    view: "boundaries",
    apply() {
      rod.equation.value = "heat";
      drawOnRod(temperatures);
    },
  };
}

/** Goes to the full view. From an embed it opens a new tab, and the embed stays as it is. */
export async function openFullView({ view, apply }: FullView): Promise<void> {
  step("opening the chapter’s samples", apply);
  if (route.peek().embed !== undefined) {
    open(addressOf((await encodeLink({ view }, snapshot())) ?? { view }), "_blank", "noopener");
    return;
  }
  location.hash = view;
  scrollTo(0, 0);
  showBriefly("These are the chapter’s samples. Undo brings back what was here.");
}
