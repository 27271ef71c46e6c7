import { denoised } from "../../../common/arrays.ts";
import { bind } from "../../../common/bind.ts";
import { Slider } from "../../../common/controls.tsx";
import { Formula, tex } from "../../../common/Formula.tsx";
import { counted, formatNumber } from "../../../common/format.ts";
import { Term } from "../../../common/glossary/Term.tsx";
import { Panel } from "../../../common/Panel.tsx";
import { Figure } from "../../../common/plot/Figure.tsx";
import { Pixels, squares } from "../../../common/plot/Pixels.tsx";
import { BLOCK, blockAt, crop, toLevels } from "../model/pixels.ts";
import { builtBlocks, chosenBlock, chosenRegion, picture } from "../model/results.ts";
import { images } from "../model/state.ts";
import { BlockPicker, BlockPosition } from "./BlockPicker.tsx";
import { decibels, FAMILY_NAMES, FamilyName } from "./names.tsx";

type Built = (typeof builtBlocks.value)[number];

const TERMS_SHOWN = 6;
const SUM = tex`f = 128 + \sum c_{uv}\,T_{uv}`;

/** A flat block has weights that are only rounding error in its grey levels. */
const isUsed = (weight: number) => denoised(weight, 255) !== 0;

const tileAt = (index: number) => blockAt(index % BLOCK, Math.floor(index / BLOCK));

/** The block as mid grey plus its largest tiles, each with its weight. */
function Sum({ built: { family, atlas, weights, picture, psnr } }: { built: Built }) {
  const used = [...weights.keys()]
    .filter((index) => isUsed(weights[index]))
    .sort((a, b) => Math.abs(weights[b]) - Math.abs(weights[a]));
  const count = counted(images.tiles.value, "tile");
  return (
    <div class="block-sum">
      <Pixels
        picture={picture}
        label={`The block from ${count} of the ${FAMILY_NAMES[family]} family`}
      />
      <div>
        <p>
          From {count}: <strong data-block-psnr={family}>{decibels(psnr)}</strong>
        </p>
        <p class="terms">
          <span>128</span>
          {used.slice(0, TERMS_SHOWN).map((index) => (
            <span key={index}>
              {weights[index] < 0 ? "−" : "+"} {formatNumber(Math.abs(weights[index]), 3)}
              <Pixels picture={crop(atlas, tileAt(index))} />
            </span>
          ))}
          {used.length > TERMS_SHOWN && <span>+ {used.length - TERMS_SHOWN} more</span>}
        </p>
      </div>
    </div>
  );
}

function Family({ built }: { built: Built }) {
  const { family, atlas, weights } = built;
  const title = `${FAMILY_NAMES[family]} tiles`;
  const used = [...weights.keys()].filter((index) => isUsed(weights[index]));
  const grid = (
    <>
      {[...weights.keys()].map((index) => (
        <rect key={index} {...tileAt(index)} style="stroke: var(--surface)" stroke-width="0.45" />
      ))}
      {used.map((index) => (
        <rect
          key={-1 - index}
          class="used"
          {...tileAt(index)}
          style={`stroke: var(--${family})`}
          stroke-width="0.65"
        />
      ))}
    </>
  );
  return (
    <Figure
      title={title}
      heading={<FamilyName family={family} />}
      reading={<Sum built={built} />}
      table={() =>
        squares(
          { name: "Weight of the tile", y: weights },
          { name: "Built pixel", y: toLevels(built.picture) },
          { name: "Original pixel", y: toLevels(chosenBlock.value) },
        )
      }
    >
      <div class="pictures fills">
        <Pixels
          picture={atlas}
          label={`The 64 ${title}, finer to the right and downwards`}
          marks={grid}
        />
      </div>
    </Figure>
  );
}

export function Tiles() {
  return (
    <Panel
      id="tiles"
      title="One block, tile by tile"
      lead={
        <>
          Every 8 × 8 <Term id="block">block</Term> is mid grey plus a weighted sum of 64{" "}
          <Term id="orthonormal">orthonormal</Term> tiles, <Formula math={SUM} />. The framed ones
          weigh most here.
        </>
      }
      controls={<Slider label="Tiles used" min={0} max={BLOCK * BLOCK} {...bind(images.tiles)} />}
    >
      <Figure
        inPanel
        title="One block, tile by tile"
        formula={SUM}
        caption="The framed tiles weigh most."
      >
        <div class="frames fills picture-grid">
          <Figure
            title="Choose a block"
            reading={
              <div class="block-sum">
                <Pixels picture={chosenBlock.value} label="The chosen block" />
                <p>
                  The block in <BlockPosition />
                </p>
              </div>
            }
          >
            <div class="pictures fills">
              <BlockPicker
                picture={picture.value}
                label="The picture"
                region={chosenRegion.value}
                name="the picture"
              />
            </div>
          </Figure>
          {builtBlocks.value.map((built) => (
            <Family key={built.family} built={built} />
          ))}
        </div>
      </Figure>
    </Panel>
  );
}
