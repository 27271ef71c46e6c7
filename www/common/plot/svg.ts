/** A pen that writes SVG. A canvas keeps its styles and its transform, and measures its text. */
import type { Pen } from "./types.ts";

/** A path that remembers its data, which a plain `Path2D` does not give back. */
export class SvgPath extends Path2D {
  constructor(readonly data: string) {
    super(data);
  }
}

const rounded = (value: number) => Math.round(100 * value) / 100;

/** Users' text stays text, and XML allows no control characters. */
const escaped = (text: unknown) =>
  String(text)
    .replace(/[\p{Cc}\p{Cs}\uFFFE\uFFFF]/gu, " ")
    .replace(/[&<>"]/g, (character) => `&#${character.charCodeAt(0)};`);

function tag(name: string, attributes: Record<string, unknown>, content = ""): string {
  const given = Object.entries(attributes).filter(([, value]) => value || value === 0);
  const list = given.map(([key, value]) => ` ${key}="${escaped(value)}"`).join("");
  return `<${name}${list}>${content}</${name}>`;
}

/** The page's faces that `markup` names, so that it looks the same on any machine. */
function fontsFor(markup: string): string {
  return [...document.styleSheets]
    .flatMap((sheet) => (sheet.href ? [] : [...sheet.cssRules]))
    .filter((rule) => rule instanceof CSSFontFaceRule)
    .filter(({ style }) =>
      markup.includes(style.getPropertyValue("font-family").replaceAll('"', "")),
    )
    .map(({ cssText }) => escaped(cssText))
    .join("");
}

export function drawSvg(title: string, width: number, height: number, draw: (pen: Pen) => void) {
  const pen = document.createElement("canvas").getContext("2d") as CanvasRenderingContext2D;
  const parts: string[] = [];
  /** How many clipping groups are open at each level of `save`. */
  const clips = [0];
  let path = "";
  const add = (command: string, ...numbers: number[]) => {
    if (numbers.every(Number.isFinite))
      path += (path ? command : "M") + numbers.map(rounded).join(" ");
  };
  const place = () => ({
    transform: String(pen.getTransform()),
    opacity: pen.globalAlpha < 1 && pen.globalAlpha,
  });
  const filled = () => ({ ...place(), fill: pen.fillStyle });
  const stroked = () => ({
    ...place(),
    fill: "none",
    stroke: pen.strokeStyle,
    "stroke-width": rounded(pen.lineWidth),
    "stroke-linecap": pen.lineCap,
    "stroke-linejoin": pen.lineJoin,
    "stroke-dasharray": pen.getLineDash().join(),
  });
  const shape = (paint: () => object) => (given?: SvgPath) => {
    const d = given?.data ?? path;
    if (d) parts.push(tag("path", { d, ...paint() }));
  };
  const box = (x: number, y: number, w: number, h: number, radius = 0) => {
    const r = rounded(Math.min(radius, w / 2, h / 2));
    const corner = (dx: number, dy: number) => (radius ? `a${r} ${r} 0 0 1 ${dx} ${dy}` : "");
    const inset = radius && r;
    const [across, down] = [rounded(w - 2 * inset), rounded(h - 2 * inset)];
    return `M${rounded(x + inset)} ${rounded(y)}h${across}${corner(r, r)}v${down}${corner(-r, r)}h${-across}${corner(-r, -r)}v${-down}${corner(r, -r)}Z`;
  };
  const write =
    (paint: () => object) =>
    (text: string, x: number, y: number, most = Infinity) => {
      if (text === "") return;
      // Few editors know SVG's baselines, so all text is put on the alphabetic one.
      const { textBaseline, textAlign } = pen;
      const { width, fontBoundingBoxAscent: ascent } = pen.measureText(text);
      pen.textBaseline = "alphabetic";
      const drop = pen.measureText(text).fontBoundingBoxAscent - ascent;
      pen.textBaseline = textBaseline;
      const [, style, size, family] = /^(.*?)([\d.]+)px (.*)$/.exec(pen.font) as string[];
      const attributes = {
        x: rounded(x),
        y: rounded(y + drop),
        "text-anchor": { center: "middle", right: "end" }[textAlign as string],
        // A viewer that lacks the face then keeps the words apart all the same.
        textLength: text.length > 1 && rounded(Math.min(width, most)),
        lengthAdjust: text.length > 1 && "spacingAndGlyphs",
        "font-family": family,
        "font-size": size,
        "font-weight": /bold|\d+/.exec(style)?.[0],
        "font-style": /italic/.exec(style)?.[0],
      };
      parts.push(tag("text", { ...attributes, ...paint() }, escaped(text)));
    };
  const { save, restore } = pen;
  Object.assign(pen, {
    beginPath: () => (path = ""),
    closePath: () => (path += path && "Z"),
    moveTo: (...at: number[]) => add("M", ...at),
    lineTo: (...at: number[]) => add("L", ...at),
    bezierCurveTo: (...through: number[]) => add("C", ...through),
    rect: (...sides: Parameters<typeof box>) => (path += box(...sides)),
    roundRect: (...sides: Parameters<typeof box>) => (path += box(...sides)),
    arc(x: number, y: number, r: number, from: number, to: number, isBackwards = false) {
      const [way, whole] = [isBackwards ? -1 : 1, 2 * Math.PI];
      const wanted = way * (to - from);
      const turn = way * (wanted >= whole ? whole : ((wanted % whole) + whole) % whole);
      const at = (angle: number) => [x + r * Math.cos(angle), y + r * Math.sin(angle)];
      add("L", ...at(from));
      // In halves, since an arc that ends where it began is not drawn.
      for (const share of [0.5, 1])
        add("A", r, r, 0, 0, Number(!isBackwards), ...at(from + share * turn));
    },
    fill: shape(filled),
    stroke: shape(stroked),
    fillRect: (...sides: Parameters<typeof box>) => shape(filled)(new SvgPath(box(...sides))),
    strokeRect: (...sides: Parameters<typeof box>) => shape(stroked)(new SvgPath(box(...sides))),
    fillText: write(filled),
    strokeText: write(stroked),
    drawImage(source: HTMLCanvasElement, ...sides: number[]) {
      const whole = { width: source.width, height: source.height };
      const [x, y, width, height] = sides.slice(-4);
      const viewBox = (
        sides.length > 4 ? sides.slice(0, 4) : [0, 0, whole.width, whole.height]
      ).join(" ");
      const style = !pen.imageSmoothingEnabled && "image-rendering: pixelated";
      const image = tag("image", { ...whole, style, "xlink:href": source.toDataURL() });
      const view = { x, y, width, height, viewBox, preserveAspectRatio: "none" };
      parts.push(tag("g", place(), tag("svg", view, image)));
    },
    clip() {
      const [id, { transform }] = [`clip${parts.length}`, place()];
      parts.push(
        tag("clipPath", { id }, tag("path", { d: path, transform })),
        `<g clip-path="url(#${id})">`,
      );
      clips[clips.length - 1]++;
    },
    save() {
      clips.push(0);
      save.call(pen);
    },
    restore() {
      parts.push("</g>".repeat(clips.pop() ?? 0));
      restore.call(pen);
    },
  });
  draw(pen);
  const markup = parts.filter(Boolean).join("\n");
  const root = {
    xmlns: "http://www.w3.org/2000/svg",
    "xmlns:xlink": "http://www.w3.org/1999/xlink",
    width,
    height,
    viewBox: `0 0 ${width} ${height}`,
  };
  const head = tag("title", {}, escaped(title)) + tag("style", {}, fontsFor(markup));
  return new Blob([tag("svg", root, `${head}\n${markup}\n`)], { type: "image/svg+xml" });
}
