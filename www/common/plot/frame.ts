/** The frame: the map between data and pixels, with its ticks. It knows nothing of the DOM. */
import { fitX, fitY, makeScale, type Range } from "./scales.ts";
import { makeRuler, type Ruler } from "./ticks.ts";
import type { Axis, Frame, Scene, Tick } from "./types.ts";

/** The room for a plot with its axes. */
export interface Room {
  width: number;
  height: number;
  /** Whether it is enlarged or saved, and so leaves nothing out. */
  isPresented: boolean;
}

const TICK_SPACE = { x: 46, y: 24 };
const CHARACTER_WIDTH = 6.2;
const LEAST_ROOM = 32;
const PADDING = { top: 6, right: 10 };
export const TICKS_HEIGHT = 18;
export const LABEL_HEIGHT = 15;
/** Markers on the edge of the plotting area may spill this far. */
export const SPILL = 3;

const widthOf = (text: string): number => text.length * CHARACTER_WIDTH;

/** What an axis shows. A label that gives the origin of the ticks is never left out. */
function shown(axis: Axis, { label }: Ruler, { isPresented }: Room) {
  const omits = isPresented || label !== axis.label ? undefined : axis.omits;
  return { label: omits ? "" : label, hasTicks: omits !== "all" && axis.ticks?.length !== 0 };
}

function ticksOf(ruler: Ruler, space: number, length: number): Tick[] {
  const [low, high] = ruler.range;
  return ruler
    .ticks(space, length)
    .map((tick) => ({ share: (tick - low) / (high - low), text: ruler.text(tick) }))
    .filter(({ share }) => share > -1e-6 && share < 1 + 1e-6);
}

function ticksAcross(ruler: Ruler, length: number): Tick[] {
  const widest = Math.max(...ticksOf(ruler, TICK_SPACE.x, length).map(({ text }) => widthOf(text)));
  // A label at the far right would be cut off by the edge.
  return ticksOf(ruler, Math.max(TICK_SPACE.x, widest + 12), length).filter(
    ({ share, text }) => (1 - share) * length + PADDING.right >= widthOf(text) / 2 - 3,
  );
}

/** The ranges that a scene takes. `heldY` stands in for the one that would fit its values. */
export const rangesOf = (scene: Scene, heldY?: Range): [Range, Range] => [
  fitX(scene),
  heldY ?? fitY(scene),
];

export function layOut(scene: Scene, [xRange, yRange]: [Range, Range], room: Room): Frame {
  const rulers = { x: makeRuler(scene.x, xRange), y: makeRuler(scene.y, yRange) };
  const [across, up] = [shown(scene.x, rulers.x, room), shown(scene.y, rulers.y, room)];
  const foot = (across.hasTicks ? TICKS_HEIGHT : SPILL) + (across.label ? LABEL_HEIGHT : 0);
  const height = Math.max(1, room.height - PADDING.top - foot);
  const yTicks = up.hasTicks ? ticksOf(rulers.y, TICK_SPACE.y, height) : [];
  const least = scene.y.room ?? (up.hasTicks ? LEAST_ROOM : SPILL);
  const beside = Math.max(
    least,
    ...yTicks.map(({ text }) => widthOf(text) + (scene.y.room ? 3 : 7)),
  );
  const left = Math.ceil(beside) + (up.label ? LABEL_HEIGHT : 0);
  const width = Math.max(1, room.width - left - PADDING.right);
  return {
    left,
    top: PADDING.top,
    width,
    height,
    x: makeScale(xRange, scene.x.log ?? false, 0, width),
    y: makeScale(yRange, scene.y.log ?? false, height, 0),
    labels: { x: across.label, y: up.label },
    ticks: { x: across.hasTicks ? ticksAcross(rulers.x, width) : [], y: yTicks },
  };
}
