/** Reads one file off the main thread. It is ended, and so cancelled, from outside. */
import { type Outcome, readBytes } from "./index.ts";
import type { Choices } from "./reading.ts";

export interface Request {
  file: Blob;
  choices: Choices;
}

export type Reply = { progress: number } | { outcome: Outcome } | { failure: string };

const reply = (message: Reply, transfer: Transferable[] = []) => postMessage(message, { transfer });

addEventListener("message", async ({ data: { file, choices } }: MessageEvent<Request>) => {
  try {
    const bytes = new Uint8Array(await file.arrayBuffer());
    const outcome = readBytes(bytes, choices, (progress) => reply({ progress }));
    reply({ outcome }, outcome.kind === "samples" ? [outcome.samples.values.buffer] : []);
  } catch (error) {
    const failure =
      error instanceof RangeError
        ? "There is not enough memory for it."
        : `The browser could not read it (${(error as Error).message}).`;
    reply({ failure });
  }
});
