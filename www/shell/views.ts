/** The views, in the order of their tabs. Only the one in use is mounted. */
import type { ComponentType } from "preact";
import type { Route } from "../common/route.ts";
import type { Snapshot } from "../state/registry.ts";
import { Algorithms } from "../views/algorithms/Algorithms.tsx";
import { addresses, locate as locateStep } from "../views/algorithms/model/place.ts";
import { Boundaries } from "../views/boundaries/Boundaries.tsx";
import { Explore } from "../views/explore/Explore.tsx";
import { Images } from "../views/images/Images.tsx";
import { Learn } from "../views/learn/Learn.tsx";
import { locate, SCENE_IDS, TITLES } from "../views/learn/view/contents.ts";
import { showsExample } from "../views/spectrum/model/recording.ts";
import { Spectrum } from "../views/spectrum/Spectrum.tsx";

export interface View {
  /** The view's route, as in `#explore`. It must never change. */
  id: string;
  title: string;
  /** The view's idea in one short sentence, shown in the header. Empty if it introduces itself. */
  idea: string;
  component: ComponentType;
  /** The titles of its `Panel`s by id: what can be embedded. */
  panels: Record<string, string>;
  /** The height that holds a panel whole in an embed from 640 to 1,100 px wide, if 600 does not. */
  heights?: Record<string, number>;
  /** Its parts that have addresses of their own, each with its scenes: `#learn/circles/pairs`. */
  chapters?: Record<string, string[]>;
  /** Completes an address that names no scene. It may read the state. */
  locate?(asked: Route): Route;
  /** The part of the state that it is showing, for a link that cannot hold the whole. */
  shown(state: Snapshot): Snapshot;
}

export const VIEWS: View[] = [
  {
    id: "learn",
    title: "Learn",
    idea: "",
    component: Learn,
    shown: ({ learn }) => ({ learn }),
    panels: TITLES,
    heights: Object.fromEntries(Object.keys(TITLES).map((id) => [id, 1060])),
    chapters: SCENE_IDS,
    locate,
  },
  {
    id: "explore",
    title: "Explore",
    idea: "",
    component: Explore,
    shown: ({ samples, explore }) => ({ samples, explore }),
    panels: {
      samples: "Samples",
      comparison: "Comparison",
      spectra: "Spectra",
      functions: "Basis functions",
      "closer-look": "A closer look",
    },
    heights: { "closer-look": 860 },
  },
  {
    id: "spectrum",
    title: "Spectrum",
    idea: "What is in a recording: which frequencies, and when.",
    component: Spectrum,
    shown: ({ samples, spectrum }) => ({ spectrum, ...(!showsExample.peek() && { samples }) }),
    panels: {
      spectrum: "Spectrum",
      signal: "Signal",
      spectrogram: "Spectrogram",
      filter: "Filter",
    },
  },
  {
    id: "algorithms",
    title: "Algorithms",
    idea: "Real data wastes half of a complex FFT. Step through the ways to win it back.",
    component: Algorithms,
    shown: ({ samples, algorithms }) => ({
      algorithms,
      ...(algorithms.signal === "samples" && { samples }),
    }),
    panels: {
      steps: "Step by step",
      conventions: "Grid, sign and scale",
      price: "The price of the running sum",
    },
    heights: { steps: 1260, conventions: 420 },
    // Listing the steps runs the core, which must not happen as the page loads.
    get chapters() {
      return addresses.value;
    },
    locate: locateStep,
  },
  {
    id: "boundaries",
    title: "Boundaries",
    idea: "Why there are four bases: each solves heat flow for one kind of end.",
    component: Boundaries,
    shown: ({ rod, plate }) => ({ rod, plate }),
    panels: {
      rod: "A rod",
      "rod-steps": "Solved in three steps",
      plate: "A plate",
      "plate-steps": "The same three steps in two dimensions",
    },
    heights: { rod: 740, "rod-steps": 700, plate: 820 },
  },
  {
    id: "images",
    title: "Images",
    idea: "The same transforms in two dimensions, and why compression uses cosines.",
    component: Images,
    shown: ({ samples, images: { photo, ...images } }) => ({
      images: { ...images, ...(images.source === "photo" && { photo }) },
      ...(images.source === "samples" && { samples }),
    }),
    panels: {
      compression: "Compression",
      tiles: "One block, tile by tile",
      "two-dimensions": "Rows, then columns",
    },
    heights: { compression: 760 },
  },
];
