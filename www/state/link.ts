/** Saved work as the text of a link: packed, deflated, and in base64. See docs/reference/links.md. */
import { formatCount } from "../common/format.ts";
import type { Fragment, Route } from "../common/route.ts";
import { fromBase64Url, toBase64Url } from "./base64.ts";
import { pack, TooNew, unpack, VERSION } from "./packing.ts";
import type { Snapshot } from "./registry.ts";

/** Room for any 4,096 samples, and within what every browser's address bar takes. */
const MOST_CHARACTERS = 64_000;
/** A short link can inflate a thousandfold, so the inflated size has a limit too. */
const MOST_BYTES = 4 << 20;

/** All that a stream gives, or nothing if that is more than `limit` bytes. */
async function collect(
  stream: ReadableStream<Uint8Array<ArrayBuffer>>,
  limit: number,
): Promise<Blob | undefined> {
  const reader = stream.getReader();
  const chunks: BlobPart[] = [];
  for (let size = 0; size <= limit; ) {
    const { done, value } = await reader.read();
    if (done) return new Blob(chunks);
    chunks.push(value);
    size += value.length;
  }
  await reader.cancel();
  return undefined;
}

/** A link to a place with this state, or nothing if the state is too large for one. */
export async function encodeLink(place: Route, work: Snapshot): Promise<Fragment | undefined> {
  const packed = pack(place.view, work);
  if (packed.size > MOST_BYTES) return undefined;
  const stream = packed.stream().pipeThrough(new CompressionStream("deflate"));
  const deflated = await collect(stream, (MOST_CHARACTERS * 3) / 4);
  const state = deflated && toBase64Url(new Uint8Array(await deflated.arrayBuffer()));
  return state === undefined ? undefined : { ...place, version: String(VERSION), state };
}

/** The state in a link, not yet checked. Throws an Error that says what is wrong. */
export async function decodeLink(
  version: string | undefined,
  text: string | undefined,
): Promise<unknown> {
  if (version !== undefined && /^\d+$/.test(version) && Number(version) > VERSION)
    throw new TooNew(version);
  if (text !== undefined && text.length > MOST_CHARACTERS) {
    throw new Error(
      `it is too large, with ${formatCount(text.length)} characters of data where ${formatCount(MOST_CHARACTERS)} are allowed`,
    );
  }
  const damaged = new Error("it is damaged or cut short, so ask for it again and copy all of it");
  if (version !== String(VERSION) || !text) throw damaged;
  let packed: Blob | undefined;
  try {
    // The zlib format ends in a checksum, which finds a changed or missing character.
    const deflated = new Blob([fromBase64Url(text)]).stream();
    packed = await collect(deflated.pipeThrough(new DecompressionStream("deflate")), MOST_BYTES);
  } catch {
    throw damaged;
  }
  if (packed === undefined)
    throw new Error(`it is too large, unpacking to more than ${MOST_BYTES >> 20} MB`);
  return (await unpack(packed)).state;
}
