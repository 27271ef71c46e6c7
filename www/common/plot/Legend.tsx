/** What the marks and the colours of a figure stand for. */
import { useContext } from "preact/hooks";
import { MarkerShape } from "../BasisName.tsx";
import { Within } from "./Figure.tsx";
import { Pixels } from "./Pixels.tsx";
import type { DataLayer } from "./types.ts";

/** Names layers, once their figure is away from the words of the page. */
export function Legend({ layers }: { layers: DataLayer[] }) {
  if (!useContext(Within).isPresented) return null;
  return (
    <p class="row legend">
      {layers.map(({ kind, name, colour, dash, marker = "circle", hollow }) => (
        <span key={name}>
          <svg viewBox="-4 -2 8 4" style={`color: var(--${colour})`} aria-hidden="true">
            {kind !== "dots" && kind !== "stems" && (
              <path d="M-4 0h8" stroke-dasharray={dash?.map((length) => length / 3).join()} />
            )}
            {kind !== "line" && kind !== "area" && (
              <g fill={hollow ? "none" : undefined} stroke-width="0.4">
                <MarkerShape marker={marker} />
              </g>
            )}
          </svg>
          {name}
        </span>
      ))}
    </p>
  );
}

/** `colours` are packed as in an `ImageData`, and run from the value `from` to the value `to`. */
export function ColourScale(props: { colours: Uint32Array; from: string; to: string }) {
  const bytes = new Uint8ClampedArray(props.colours.slice().buffer);
  return (
    <p class="colour-scale">
      <span>{props.from}</span>
      <Pixels picture={new ImageData(bytes, props.colours.length)} label="to" />
      <span>{props.to}</span>
    </p>
  );
}
