/** A scene on a canvas, which follows the size of its host. */
import type { Locate } from "../drag.ts";
import { printMedia, token } from "../theme.ts";
import { areaOf, paintArea, paintAxes } from "./axes.ts";
import { layOut, rangesOf } from "./frame.ts";
import type { Range } from "./scales.ts";
import { type Size, watchSize } from "./size.ts";
import type { Frame, Pen, Scene } from "./types.ts";

/** A chart out of sight is redrawn only when changes have paused this long. */
const REST_MS = 250;

/** By its canvas, so that a figure being saved can have each chart paint itself again. */
export const charts = new WeakMap<Element, Chart>();

export class Chart {
  /** As last drawn. */
  frame: Frame | undefined;
  private shown: { scene: Scene; isPresented: boolean; heldY?: Range } | undefined;
  private size: Size | undefined;
  private drawnAxes = "";
  private inSight = true;
  private rest: ReturnType<typeof setTimeout> | undefined;
  private readonly canvas: HTMLCanvasElement;
  private readonly pen: CanvasRenderingContext2D;
  readonly destroy: () => void;

  /** `host` holds a canvas, and then the element that is to lie over the plotting area. */
  constructor(private readonly host: HTMLElement) {
    this.canvas = host.firstElementChild as HTMLCanvasElement;
    this.pen = this.canvas.getContext("2d") as CanvasRenderingContext2D;
    charts.set(this.canvas, this);
    const stopSizing = watchSize(host, (size) => {
      this.size = size;
      this.draw();
    });
    const sightings = new IntersectionObserver((entries) => {
      this.inSight = entries[entries.length - 1].isIntersecting;
      if (this.inSight && this.rest !== undefined) this.draw();
    });
    sightings.observe(host);
    this.destroy = () => {
      clearTimeout(this.rest);
      stopSizing();
      sightings.disconnect();
    };
  }

  /** Shows a scene, on the y range `heldY` if one is given. */
  show(scene: Scene, isPresented: boolean, heldY?: Range): void {
    this.shown = { scene, isPresented, heldY };
    clearTimeout(this.rest);
    if (this.inSight || printMedia.matches) this.draw();
    else this.rest = setTimeout(() => this.draw(), REST_MS);
  }

  /** Gives places in the frame's pixels, as the frame lies now. */
  locator(): Locate | undefined {
    if (!this.frame || !this.size) return undefined;
    const [{ left, top }, { zoom }] = [this.frame, this.size];
    const box = this.host.getBoundingClientRect();
    return ({ clientX, clientY }) => [
      (clientX - box.left) / zoom - left,
      (clientY - box.top) / zoom - top,
    ];
  }

  /** Paints the whole chart with another pen, in CSS pixels from its top left. */
  paintWith(pen: Pen): void {
    this.draw();
    const { frame, shown, size } = this;
    if (!frame || !shown || !size) return;
    pen.scale(size.zoom, size.zoom);
    pen.translate(frame.left, frame.top);
    paintAxes(pen, frame);
    paintArea(pen, frame, shown.scene.layers);
  }

  private draw(): void {
    clearTimeout(this.rest);
    this.rest = undefined;
    const { shown, size, canvas, pen } = this;
    if (!shown || !size) return;
    const { scene, isPresented, heldY } = shown;
    const ratio = size.zoom * (printMedia.matches ? 3 : devicePixelRatio);
    const ranges = rangesOf(scene, heldY);
    // Text is the slowest thing to draw, so axes that have not changed are left as they are.
    const formats = [scene.x.format?.(ranges[0][1]), scene.y.format?.(ranges[1][1])];
    const look = [size, ratio, isPresented, token("muted")];
    const axes = JSON.stringify([scene.x, scene.y, ranges, formats, look]);
    if (this.frame === undefined || axes !== this.drawnAxes) {
      this.drawnAxes = axes;
      this.frame = layOut(scene, ranges, { ...size, isPresented });
      const { left, top, width, height } = this.frame;
      const box = [left, top, width, height].map((length) => `${length * size.zoom}px`);
      const { style } = canvas.nextElementSibling as HTMLElement;
      [style.left, style.top, style.width, style.height] = box;
      // Setting a canvas's size clears it.
      canvas.width = Math.round(size.width * ratio);
      canvas.height = Math.round(size.height * ratio);
      pen.setTransform(ratio, 0, 0, ratio, Math.round(left * ratio), Math.round(top * ratio));
      paintAxes(pen, this.frame);
    }
    // On whole device pixels, or a faint trace of each frame would be left along the edge.
    const area = areaOf(this.frame, (length) => Math.floor(length * ratio) / ratio);
    pen.clearRect(...area);
    paintArea(pen, this.frame, scene.layers, area);
  }
}
