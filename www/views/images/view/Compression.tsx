import type { ImageFamily } from "halfwave/teaching";
import { bind } from "../../../common/bind.ts";
import { Segmented, Slider } from "../../../common/controls.tsx";
import { Formula, tex } from "../../../common/Formula.tsx";
import { formatCount } from "../../../common/format.ts";
import { Glossed } from "../../../common/glossary/Glossed.tsx";
import { Term } from "../../../common/glossary/Term.tsx";
import { Panel } from "../../../common/Panel.tsx";
import { Figure } from "../../../common/plot/Figure.tsx";
import { Pixels } from "../../../common/plot/Pixels.tsx";
import { Plot } from "../../../common/plot/Plot.tsx";
import type { Layer } from "../../../common/plot/types.ts";
import { BLOCK, crop, SIDE, toLevels } from "../model/pixels.ts";
import { chosenRegion, compressed, keptCount, picture, zoomRegion } from "../model/results.ts";
import { images } from "../model/state.ts";
import { BlockPicker, BlockPosition } from "./BlockPicker.tsx";
import { decibels, FAMILY_NAMES, Score } from "./names.tsx";
import { PictureChoice } from "./PictureChoice.tsx";

const PERCENTS = [
  0.05, 0.1, 0.15, 0.2, 0.3, 0.4, 0.5, 0.7, 1, 1.25, 1.5, 1.75, 2, 2.5, 3, 3.5, 4, 5, 6, 8, 10, 12,
  15, 20, 25, 30, 40, 50, 70, 100,
];
/** A lead of less than this many decibels is called a draw. */
const DRAW = 0.05;

const ASSUMPTIONS: Record<ImageFamily, string> = {
  fourier: "Opposite edges must join",
  sine: "Edges are pulled to mid grey",
  cosine2: "Edges are mirrors: no jump",
};

const EXPLANATIONS: Record<number, string> = {
  [BLOCK]:
    "The edges of a block seldom match each other, or mid grey, so Fourier and sine spend their numbers on jumps that are not in the picture. A mirror makes no jump, and that is why JPEG uses cosines.",
  [SIDE]:
    "Over the whole picture the only false jumps are at its outer border, so the three come closer together. But every wave now spans the picture, and the ripples from a sharp edge spread all over it.",
};

function Verdict() {
  const [best, second] = compressed.value.toSorted((a, b) => b.psnr - a.psnr || 0);
  const [winner, rival] = [FAMILY_NAMES[best.family], FAMILY_NAMES[second.family]];
  const lead = best.psnr - second.psnr;
  const numbers = `From ${formatCount(keptCount.value)} of ${formatCount(SIDE * SIDE)} numbers`;
  if (compressed.value.every(({ psnr }) => psnr === Infinity)) {
    return <>{numbers}, all three give every pixel back.</>;
  }
  if (!(lead >= DRAW)) return <>{`${numbers}, ${winner} and ${rival} do equally well.`}</>;
  return (
    <>
      {numbers}, <strong>{winner} comes closest</strong>
      {lead === Infinity ? ": it is exact." : `, ${decibels(lead)} ahead of ${rival}.`}
    </>
  );
}

/** The brightness along the row through the middle of the chosen block. */
function profile(of: ImageData) {
  const { x, width } = zoomRegion.value;
  const line = crop(of, { x, y: chosenRegion.value.y + BLOCK / 2, width, height: 1 });
  return { y: toLevels(line), x: { start: x, step: 1 } };
}

function Profile({ shown, family }: { shown: ImageData; family?: ImageFamily }) {
  const { x, width } = zoomRegion.value;
  const name = family ? FAMILY_NAMES[family] : "Original";
  const edges = Array.from({ length: width / BLOCK + 1 }, (_, i) => x + i * BLOCK);
  const rules = edges.map((edge): Layer => ({ kind: "rule", x: edge - 0.5, colour: "border" }));
  const inBlocks = images.block.value === BLOCK;
  const all = [picture.value, ...compressed.value.map((result) => result.picture)];
  const levels = all.flatMap((each) => [...profile(each).y]);
  const original = { kind: "line", name: "Original", ...profile(picture.value) } as const;
  const layers: Layer[] = family
    ? [
        { ...original, colour: "faint", width: 1.25 },
        { kind: "line", name, ...profile(shown), colour: family },
      ]
    : [{ ...original, colour: "ink" }];
  return (
    <Plot
      title={`${name}: brightness across the zoom`}
      heading={<span class="note">{family ? ASSUMPTIONS[family] : "One row of the zoom"}</span>}
      description="The grey level of each pixel along the middle row of the chosen block."
      x={{
        label: inBlocks ? "Pixel (lines at block edges)" : "Pixel",
        min: x - 0.5,
        max: x + width - 0.5,
        ticks: edges.map((edge) => [edge - 0.5, edge % (2 * BLOCK) === 0 ? String(edge) : ""]),
      }}
      y={{ label: "Grey", min: Math.min(...levels) - 3, max: Math.max(...levels) + 3 }}
      legend={false}
      layers={[...(inBlocks ? rules : []), ...layers]}
    />
  );
}

function Column({
  shown,
  family,
  psnr = 0,
}: {
  shown: ImageData;
  family?: ImageFamily;
  psnr?: number;
}) {
  const name = family ? FAMILY_NAMES[family] : "Original";
  const title = family ? `${name}, ${images.percent.value}% kept, ${decibels(psnr)}` : name;
  const size = (
    <>
      {SIDE} × {SIDE}
      <span class="wide-only invitation">. Click to move the zoom</span>
    </>
  );
  return (
    <div class="compression-column">
      <Figure
        title={title}
        heading={family && <Score family={family} psnr={psnr} />}
        note={!family && size}
      >
        <div class="pictures fills">
          <BlockPicker
            picture={shown}
            label={title}
            region={zoomRegion.value}
            name={`the ${name} picture`}
          />
          <Pixels
            picture={crop(shown, zoomRegion.value)}
            label={`${name}, zoomed on the chosen block`}
          />
        </div>
      </Figure>
      <Profile shown={shown} family={family} />
    </div>
  );
}

/** How much is kept, and of what. */
function Amount() {
  const percent = images.percent.value;
  return (
    <>
      <Slider
        label="Coefficients kept"
        min={0}
        max={PERCENTS.length - 1}
        value={PERCENTS.findIndex((stop) => stop >= percent)}
        text={`${percent}%`}
        onChange={(stop) => (images.percent.value = PERCENTS[stop])}
      />
      <Segmented<typeof images.block.value>
        label="Transform"
        {...bind(images.block)}
        options={[
          [BLOCK, "8 × 8 blocks"],
          [SIDE, "Whole picture"],
        ]}
      />
    </>
  );
}

export function Compression() {
  return (
    <Panel id="compression" title="Compression" lead={<Verdict />} controls={<PictureChoice />}>
      <div class="row compression-controls">
        <Amount />
        <span class="visually-hidden">
          Zoom on <BlockPosition />
        </span>
      </div>
      <Figure inPanel title="Compression" controls={<Amount />} caption={<Verdict />}>
        <div class="frames fills picture-grid">
          <Column shown={picture.value} />
          {compressed.value.map(({ family, picture, psnr }) => (
            <Column key={family} shown={picture} family={family} psnr={psnr} />
          ))}
        </div>
      </Figure>
      <p class="note picture-text">
        Each <Term id="transform">transform</Term> keeps the same count of real numbers, its
        largest: a <Term id="complex">complex</Term> Fourier{" "}
        <Term id="coefficient">coefficient</Term> counts as two.{" "}
        <Glossed text={EXPLANATIONS[images.block.value]} /> Higher is better in the{" "}
        <Term id="psnr">score</Term>,{" "}
        <Formula math={tex`\mathrm{PSNR} = 10\log_{10}(255^2/\text{mean squared error})`} />: 6{" "}
        <Term id="decibel">dB</Term> more is half the <Term id="rms-error">RMS error</Term>.
      </p>
    </Panel>
  );
}
