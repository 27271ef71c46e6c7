/** Paints a butterfly diagram from top to bottom, with the step's own layer in front. */
import { peakOf } from "../../../common/arrays.ts";
import type { Colour } from "../../../common/theme.ts";
import { nameOf } from "../model/row.ts";
import type { Network, Step } from "../model/step.ts";
import { type Ink, type Point, shortNumber } from "./Ink.ts";

const NODE_HEIGHT = 32;

export function paintNetwork(
  ink: Ink,
  step: Step,
  pointed: number,
  [width, height]: Point,
  colour: Colour,
): void {
  const { rows, wires } = step.network as Network;
  const count = rows[0].values.length;
  const current = rows.indexOf(step.inputs[0]);
  const cellWidth = width / count;
  const node = (layer: number, index: number, side = 0): Point => [
    (index + 0.5) * cellWidth,
    (layer * (height - NODE_HEIGHT - 4)) / wires.length + 2 + ((1 + side) * NODE_HEIGHT) / 2,
  ];
  const labels: [string, Point][] = [];
  wires.forEach((weights, layer) => {
    weights.forEach((weight, i) => {
      if (weight === 0) return;
      const [from, to] = [node(layer, i % count, 1), node(layer + 1, Math.floor(i / count), -1)];
      const lit = layer === current && Math.floor(i / count) === pointed;
      ink.line([from, to], lit ? "highlight" : "muted", {
        width: lit ? 2.5 : 1,
        opacity: layer === current ? 1 : 0.3,
        dashed: weight < 0,
      });
      const along = (axis: number) => from[axis] + 0.22 * (to[axis] - from[axis]);
      if (lit && weight !== 1)
        labels.push([weight === -1 ? "−1" : shortNumber(weight, 1), [along(0), along(1)]]);
    });
  });
  for (const [text, at] of labels)
    ink.write(text, at, { colour: "highlight", font: "700 12px", backed: true });

  const boxWidth = Math.min(cellWidth - 4, 60);
  rows.forEach((row, layer) => {
    row.values.forEach((value, index) => {
      const [x, y] = node(layer, index);
      const box = [x - boxWidth / 2, y - NODE_HEIGHT / 2, boxWidth, NODE_HEIGHT] as const;
      const made = layer === current + 1;
      ink.use("wash").fillRect(...box);
      if (made && index === pointed) ink.use("highlight").strokeRect(...box);
      ink.write(nameOf([row, index]), [x, y - 7], {
        colour: made ? colour : "ink",
        font: "700 13px",
      });
      ink.write(layer > current + 1 ? "?" : shortNumber(value, peakOf(row.values)), [x, y + 8]);
    });
  });
}
