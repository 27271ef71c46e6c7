import { batch } from "@preact/signals";
import { type Point, placing } from "../../../common/drag.ts";
import { Picker } from "../../../common/plot/Picker.tsx";
import { Pixels } from "../../../common/plot/Pixels.tsx";
import { BLOCKS, type Region } from "../model/pixels.ts";
import { images } from "../model/state.ts";

const LARGE_STEP = 8;

function chooseBlock([column, row]: Point): void {
  batch(() => {
    images.column.value = column;
    images.row.value = row;
  });
}

interface Props {
  picture: ImageData;
  label: string;
  name: string;
  region: Region;
}

/** A whole picture with `region` outlined, on which pointer and keys choose a block. */
export function BlockPicker({ picture, label, name, region }: Props) {
  const { x, y, width, height } = region;
  const around = { x: x - 2, y: y - 2, width: width + 4, height: height + 4 };
  // The same in both themes, since the picture under it is.
  const outline = (
    <>
      <rect {...around} stroke="#000" stroke-opacity="0.67" stroke-width="6" />
      <rect {...around} stroke="#ffd23f" stroke-width="3" />
    </>
  );
  return (
    <Pixels picture={picture} label={label} marks={outline}>
      <Picker
        label={`Choose a block on ${name}. The arrow keys move it; Shift takes larger steps.`}
        side={BLOCKS}
        at={[images.column.value, images.row.value]}
        stride={({ shiftKey }) => (shiftKey ? LARGE_STEP : 1)}
        onKey={chooseBlock}
        onPress={(at) => placing(at, chooseBlock)}
      />
    </Pixels>
  );
}

/** Says where the chosen block is, as it moves. */
export function BlockPosition() {
  return (
    <span aria-live="polite" aria-atomic="true">
      column {images.column.value}, row {images.row.value}
    </span>
  );
}
