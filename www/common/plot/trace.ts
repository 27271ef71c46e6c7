/**
 * Draws laid-out elements with a pen: backgrounds, borders, text, formulas, SVG shapes, charts and
 * pictures. It passes over gradients, shadows, outlines and generated content.
 */
import { charts } from "./Chart.ts";
import { SvgPath } from "./svg.ts";
import type { Pen } from "./types.ts";

type Style = CSSStyleDeclaration;

const isPaint = (colour: string) => colour !== "none" && colour !== "rgba(0, 0, 0, 0)";

function setFont(pen: Pen, style: Style, scale = 1): void {
  const size = scale * Number.parseFloat(style.fontSize);
  pen.font = `${style.fontStyle} ${style.fontWeight} ${size}px ${style.fontFamily}`;
}

function traceBox(pen: Pen, { x, y, width, height }: DOMRect, style: Style): void {
  const border = Number.parseFloat(style.borderRightWidth);
  const radius =
    Number.parseFloat(style.borderTopLeftRadius) *
    (style.borderTopLeftRadius.endsWith("%") ? width : 1);
  pen.beginPath();
  pen.roundRect(x + border / 2, y + border / 2, width - border, height - border, radius || 0);
  pen.fillStyle = style.backgroundColor;
  if (isPaint(style.backgroundColor)) pen.fill();
  pen.strokeStyle = style.borderRightColor;
  pen.lineWidth = border;
  if (border > 0) pen.stroke();
}

/** The text of a node, a line at a time as the browser has broken it. */
function linesOf(node: Text): { text: string; box: DOMRect }[] {
  const range = document.createRange();
  const boxOf = (from: number, to: number) => {
    range.setStart(node, from);
    range.setEnd(node, to);
    return range.getBoundingClientRect();
  };
  const lines: { from: number; to: number; top: number }[] = [];
  for (const { index, 0: character } of node.data.matchAll(/\S/gu)) {
    const [to, line] = [index + character.length, lines.at(-1)];
    const { top, height } = boxOf(index, to);
    if (line && top < line.top + height / 2) line.to = to;
    else if (height > 0) lines.push({ from: index, to, top });
  }
  return lines.map(({ from, to }) => ({
    text: node.data.slice(from, to).replace(/\s+/g, " "),
    box: boxOf(from, to),
  }));
}

function traceText(pen: Pen, node: Text, style: Style): void {
  const parent = node.parentElement;
  const matrix = parent instanceof SVGGraphicsElement ? parent.getScreenCTM() : null;
  setFont(pen, style, matrix?.a);
  pen.fillStyle = matrix ? style.fill : style.color;
  for (const { text, box } of linesOf(node)) {
    const { fontBoundingBoxAscent: up, fontBoundingBoxDescent: down } = pen.measureText(text);
    const at = [box.x, box.y + (box.height + up - down) / 2, box.width] as const;
    if (matrix && setStroke(pen, style)) pen.strokeText(text, ...at);
    pen.fillText(text, ...at);
  }
}

function setStroke(pen: Pen, style: Style): boolean {
  pen.strokeStyle = style.stroke;
  pen.lineWidth = Number.parseFloat(style.strokeWidth);
  pen.lineCap = style.strokeLinecap as CanvasLineCap;
  pen.lineJoin = style.strokeLinejoin as CanvasLineJoin;
  pen.setLineDash(style.strokeDasharray.match(/[\d.]+/g)?.map(Number) ?? []);
  return isPaint(style.stroke);
}

function pathOf(shape: SVGGeometryElement): string {
  const [get, name] = [(key: string) => shape.getAttribute(key) ?? "0", shape.localName];
  const { x, y, width: w, height: h } = shape.getBBox();
  const half = (way: number) => `a${w / 2} ${h / 2} 0 0 1 ${way * w} 0`;
  if (name === "path") return get("d");
  if (name === "line") return `M${get("x1")} ${get("y1")}L${get("x2")} ${get("y2")}`;
  if (name === "rect") return `M${x} ${y}h${w}v${h}h${-w}Z`;
  if (name.startsWith("poly"))
    return get("points") && `M${get("points")}${name === "polygon" ? "Z" : ""}`;
  return `M${x} ${y + h / 2}${half(1)}${half(-1)}Z`;
}

function traceShape(pen: Pen, shape: SVGGeometryElement, style: Style): void {
  const { a, b, c, d, e, f } = shape.getScreenCTM() as DOMMatrix;
  const [path, opacity] = [new SvgPath(pathOf(shape)), pen.globalAlpha];
  pen.transform(a, b, c, d, e, f);
  pen.fillStyle = style.fill;
  pen.globalAlpha = opacity * Number(style.fillOpacity);
  if (isPaint(style.fill)) pen.fill(path);
  pen.globalAlpha = opacity * Number(style.strokeOpacity);
  if (setStroke(pen, style)) pen.stroke(path);
}

/** A lone letter's twin among Unicode's mathematical italics, as MathML draws it. */
function italic(letter: string): string {
  if (letter === "h") return "ℎ";
  const twins = Array.from({ length: 0x1d71c - 0x1d434 }, (_, i) => 0x1d434 + i)
    .filter((code) => code <= 0x1d467 || code >= 0x1d6e2)
    .map((code) => String.fromCodePoint(code));
  const special = { ϵ: "𝜖", ϑ: "𝜗", ϕ: "𝜙" }[letter];
  return special ?? twins.find((twin) => twin.normalize("NFKC") === letter) ?? letter;
}

/** Signs that a browser draws larger than their characters, to fit what they stand by. */
const GROWS = /^[∑∫⏟()[\]{}|‖]$/;

function traceToken(pen: Pen, token: MathMLElement, box: DOMRect, style: Style): void {
  const plain = token.textContent.replace(/[\u2061-\u2064]/g, "");
  if (plain.trim() === "") return;
  const text = plain.length === 1 && token.matches("mi:not([mathvariant])") ? italic(plain) : plain;
  setFont(pen, style);
  const measured = pen.measureText(text);
  const { width, actualBoundingBoxAscent: up, actualBoundingBoxDescent: down } = measured;
  // A brace under a sum is as wide as the sum.
  const room = text === "⏟" ? (token.parentElement as Element).getBoundingClientRect() : box;
  const grows = GROWS.test(text) && token.getAttribute("stretchy") !== "false";
  const stretch = (wanted: number, usual: number) =>
    grows && wanted > usual + 3 ? wanted / usual : 1;
  const [across, tall] = [stretch(room.width, width), stretch(box.height, up + down)];
  // Chromium gives a token the box of its ink, and Firefox that of its line.
  const isInk = grows || Math.abs(box.height - up - down) < 2.5;
  const rise = isInk
    ? tall * (up - down)
    : measured.fontBoundingBoxAscent - measured.fontBoundingBoxDescent;
  pen.translate(room.x + (room.width - across * width) / 2, box.y + (box.height + rise) / 2);
  pen.scale(across, tall);
  pen.fillText(text, 0, 0);
}

/** The parts of a formula that are not its children: a glyph, a fraction's bar, a root's sign. */
function traceMaths(pen: Pen, element: MathMLElement, box: DOMRect, style: Style): void {
  const { localName: name, children } = element;
  const size = Number.parseFloat(style.fontSize);
  pen.fillStyle = pen.strokeStyle = style.color;
  pen.lineWidth = size / 16;
  if (name === "mfrac") {
    const [above, below] = [...children].map((child) => child.getBoundingClientRect());
    pen.fillRect(
      box.x + 1,
      (above.bottom + below.top - pen.lineWidth) / 2,
      box.width - 2,
      pen.lineWidth,
    );
  } else if (name === "msqrt") {
    const { x } = children[0].getBoundingClientRect();
    const [foot, top, wide] = [box.bottom, box.top + 1, x - box.x];
    pen.stroke(
      new SvgPath(
        `M${box.x} ${foot - size / 2}h${wide / 4}L${x - wide / 2} ${foot}L${x} ${top}H${box.right}`,
      ),
    );
  } else if (children.length === 0) traceToken(pen, element, box, style);
}

function traceElement(pen: Pen, element: Element): void {
  const style = getComputedStyle(element);
  if (style.display === "none" || style.opacity === "0" || element.matches(".visually-hidden"))
    return;
  const box = element.getBoundingClientRect();
  pen.save();
  pen.globalAlpha *= Number(style.opacity);
  if (element instanceof HTMLCanvasElement) {
    const chart = charts.get(element);
    pen.translate(box.x, box.y);
    pen.imageSmoothingEnabled = chart !== undefined || style.imageRendering === "auto";
    if (chart) chart.paintWith(pen);
    else pen.drawImage(element, 0, 0, box.width, box.height);
  } else if (element instanceof SVGGeometryElement) traceShape(pen, element, style);
  else if (element instanceof MathMLElement) traceMaths(pen, element, box, style);
  else if (element instanceof HTMLElement) traceBox(pen, box, style);
  else if (element instanceof SVGSVGElement && style.overflow !== "visible") {
    pen.beginPath();
    pen.rect(box.x, box.y, box.width, box.height);
    pen.clip();
  }
  for (const child of element.childNodes) {
    if (child instanceof Element) traceElement(pen, child);
    else if (child instanceof Text && !(element instanceof MathMLElement))
      traceText(pen, child, style);
  }
  pen.restore();
}

export function trace(pen: Pen, root: Element): void {
  const { x, y } = root.getBoundingClientRect();
  // Preact gives each part of a sentence a node, and a saved sentence should be one piece of text.
  root.normalize();
  pen.translate(-x, -y);
  traceElement(pen, root);
}
