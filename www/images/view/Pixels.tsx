import type { ComponentChildren } from "preact";
import { useLayoutEffect, useRef } from "preact/hooks";
import { IconButton } from "../../common/controls.tsx";
import { savePng } from "../../common/plot/png.ts";
import type { Region } from "../model/pixels.ts";

/** A small picture is enlarged to about this width with hard pixel edges, so that its PNG is sharp. */
const BACKING = 512;

interface PixelsProps {
  picture: ImageData;
  /** The text alternative. Without one the picture is decoration. */
  label?: string;
  /** Laid over the picture. */
  children?: ComponentChildren;
}

export function Pixels({ picture, label, children }: PixelsProps) {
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
    <span class={width < BACKING ? "pixels enlarged" : "pixels"}>
      <canvas
        ref={canvas}
        width={scale * width}
        height={scale * height}
        role="img"
        aria-label={label}
        aria-hidden={label === undefined}
      />
      {children}
    </span>
  );
}

interface FigureProps {
  /** Names the figure for screen readers and its PNG. */
  title: string;
  heading?: ComponentChildren;
  /** Opens the figure's numbers as a table. */
  onTable?(): void;
  children: ComponentChildren;
}

/** Pictures under a heading like a plot's. The first of them can be saved. */
export function Figure({ title, heading, onTable, children }: FigureProps) {
  const figure = useRef<HTMLElement>(null);
  const save = () => savePng(title, figure.current?.querySelector("canvas") as HTMLCanvasElement);
  return (
    <figure ref={figure} class="plot picture" aria-label={title}>
      <div class="plot-head">
        <div class="plot-heading">{heading ?? title}</div>
        {onTable && (
          <IconButton icon="table" label={`Table of values: ${title}`} onClick={onTable} />
        )}
        <IconButton icon="download" label={`Save as PNG: ${title}`} onClick={save} />
      </div>
      {children}
    </figure>
  );
}

/** Outlines `region` on a picture that shows `within`. */
export function Outline({ region, within }: { region: Region; within: Region }) {
  const percent = (length: number, whole: number) => `${(100 * length) / whole}%`;
  const style = {
    left: percent(region.x - within.x, within.width),
    top: percent(region.y - within.y, within.height),
    width: percent(region.width, within.width),
    height: percent(region.height, within.height),
  };
  return <span class="outline" style={style} />;
}
