/** The user's own picture. */
import { greyPicture } from "halfwave/teaching";
import { step } from "../../../common/history.ts";
import { showError, showNotice } from "../../../common/messages.ts";
import { MAX_FILE_BYTES } from "../../../data/read/reading.ts";
import { shorten } from "../../../data/read/words.ts";
import { SIDE, toLevels } from "./pixels.ts";
import { images } from "./state.ts";

/** An image element, unlike `createImageBitmap`, takes SVG too. It obeys a camera's rotation tag. */
async function decode(file: File): Promise<HTMLImageElement | ImageBitmap> {
  const image = new Image();
  image.src = URL.createObjectURL(file);
  // A host may forbid blob: pictures, and a bitmap needs no address.
  return image
    .decode()
    .then(
      () => image,
      () => createImageBitmap(file),
    )
    .finally(() => URL.revokeObjectURL(image.src));
}

/** The largest square in the middle, at the lesson's size. */
function middleSquare(image: HTMLImageElement | ImageBitmap): ImageData {
  const canvas = Object.assign(document.createElement("canvas"), { width: SIDE, height: SIDE });
  const context = canvas.getContext("2d") as CanvasRenderingContext2D;
  const scale = SIDE / Math.min(image.width, image.height);
  const [width, height] = [scale * image.width, scale * image.height];
  context.imageSmoothingQuality = "high";
  context.drawImage(image, (SIDE - width) >> 1, (SIDE - height) >> 1, width, height);
  return context.getImageData(0, 0, SIDE, SIDE);
}

let latest: File | undefined;

/** A failure is reported and changes nothing. */
export async function openPhoto(file: File): Promise<void> {
  latest = file;
  const name = shorten(file.name, 120);
  if (file.size > MAX_FILE_BYTES) {
    showError(`${name} was not opened. It is larger than the limit of 100 MB.`);
    return;
  }
  try {
    const image = await decode(file);
    if (latest !== file) return;
    const levels = toLevels(greyPicture(middleSquare(image)));
    step(`opening ${name}`, () => {
      images.photo.value = levels;
      images.source.value = "photo";
    });
    const cut = image.width === image.height ? "" : "cut to its middle square, ";
    showNotice(
      `Opened ${name} (${image.width} × ${image.height}): ${cut}scaled to ${SIDE} × ${SIDE} and made grey.`,
    );
  } catch {
    showError(`${name} was not opened. This browser cannot read it as a picture; try JPEG or PNG.`);
  }
}
