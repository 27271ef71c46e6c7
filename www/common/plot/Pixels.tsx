import type { ComponentChildren } from "preact";
import { useLayoutEffect, useRef } from "preact/hooks";
import type { Table } from "./ValueTable.tsx";
import "./pixels.css";

/** A small picture is enlarged to about this width with hard pixel edges. */
const BACKING = 512;

interface PixelsProps {
  picture: ImageData;
  /** The text alternative. Without one the picture is decoration. */
  label?: string;
  /** SVG shapes drawn over it, in its pixels. */
  marks?: ComponentChildren;
  /** Laid over the picture. */
  children?: ComponentChildren;
}

/** A picture. In a `Figure`, put one or more in an element of the classes `pictures fills`. */
export function Pixels({ picture, label, marks, children }: PixelsProps) {
  const canvas = useRef<HTMLCanvasElement>(null);
  const { width, height } = picture;
  const scale = label === undefined ? 1 : Math.ceil(BACKING / width);
  useLayoutEffect(() => {
    const context = canvas.current?.getContext("2d");
    if (!context) return;
    context.putImageData(picture, 0, 0);
    if (scale === 1) return;
    context.imageSmoothingEnabled = false;
    context.drawImage(context.canvas, 0, 0, width, height, 0, 0, scale * width, scale * height);
  }, [picture]);
  return (
    <span class={width < BACKING ? "pixels coarse" : "pixels"}>
      <canvas
        ref={canvas}
        width={scale * width}
        height={scale * height}
        role="img"
        aria-label={label}
        aria-hidden={label === undefined}
      />
      {marks && (
        <svg viewBox={`0 0 ${width} ${height}`} aria-hidden="true">
          {marks}
        </svg>
      )}
      {children}
    </span>
  );
}

/** The table of a picture, whose columns are squares of values, row by row. */
export function squares(...columns: Table["columns"]): Table {
  const side = Math.sqrt(columns[0].y.length);
  const rowName = (i: number) => `Row ${Math.floor(i / side)}, column ${i % side}`;
  return { xLabel: "Point", columns, rowName };
}
