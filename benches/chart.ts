/** The ratio at each size as an SVG chart: one small plot for each row with a range of sizes. */
import { geometricMean, ratios } from "./report.ts";
import type { RowResult } from "./suite/index.ts";
import { POWERS } from "./suite/rows.ts";

const [WIDTH, HEIGHT, COLUMNS] = [300, 210, 3];
const [LEFT, RIGHT, TOP, BOTTOM] = [36, 280, 46, 172];
const [LINE, INK, RULE] = ["#0072b2", "#222", "#ccc"];

function text(x: number, y: number, anchor: string, words: string, extra = ""): string {
  return `<text x="${x}" y="${y}" text-anchor="${anchor}" ${extra}>${words}</text>`;
}

function plot(row: RowResult): string {
  // Sizes next to a power of two count as that power.
  const means = POWERS.map((n) =>
    geometricMean(ratios(row).filter(({ work }) => Math.abs(work.n - n) <= 1)),
  );
  const top = Math.ceil(Math.max(...means));
  const x = (i: number) => LEFT + ((RIGHT - LEFT) * i) / (POWERS.length - 1);
  const y = (ratio: number) => Math.round(BOTTOM - ((BOTTOM - TOP) * ratio) / top);
  const rules = Array.from({ length: top + 1 }, (_, ratio) => [
    `<path d="M${LEFT} ${y(ratio)}H${RIGHT}" stroke="${ratio === 1 ? INK : RULE}"/>`,
    text(LEFT - 8, y(ratio) + 4, "end", `${ratio}×`),
  ]);
  return [
    text(LEFT, 16, "start", row.title, 'font-weight="bold"'),
    text(LEFT, 32, "start", `speed relative to ${row.peer}`),
    ...rules.flat(),
    ...[0, 4, 7, 10].map((i) => text(x(i), BOTTOM + 16, "middle", POWERS[i].toLocaleString("en"))),
    text((LEFT + RIGHT) / 2, BOTTOM + 31, "middle", "length"),
    `<polyline points="${means.map((mean, i) => `${x(i).toFixed(1)},${y(mean)}`).join(" ")}" fill="none" stroke="${LINE}" stroke-width="2.5"/>`,
  ].join("\n");
}

export function chart(rows: RowResult[]): string {
  const plots = rows
    .filter(({ target, times }) => target !== undefined && times.length >= POWERS.length)
    .map(
      (row, i) =>
        `<g transform="translate(${(i % COLUMNS) * WIDTH} ${8 + Math.floor(i / COLUMNS) * HEIGHT})">\n${plot(row)}\n</g>`,
    );
  const size = `${COLUMNS * WIDTH} ${16 + Math.ceil(plots.length / COLUMNS) * HEIGHT}`;
  return `<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 ${size}" font-family="sans-serif" font-size="11" fill="${INK}">
<title>Halfwave's speed relative to each peer, by length</title>
<rect width="100%" height="100%" fill="#fff"/>
${plots.join("\n")}
</svg>\n`;
}
