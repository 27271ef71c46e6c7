/** The main thread's side of reading a file. */
import { readCompressedAudio } from "./compressed.ts";
import type { Outcome } from "./index.ts";
import { DataProblem, MAX_FILE_BYTES, type Progress } from "./reading.ts";
import type { Reply, Request } from "./worker.ts";
import ReaderWorker from "./worker.ts?worker&inline";

function inWorker(request: Request, signal: AbortSignal, progress: Progress): Promise<Outcome> {
  const worker = new ReaderWorker();
  return new Promise<Outcome>((resolve, reject) => {
    signal.addEventListener("abort", () => reject(signal.reason));
    worker.onerror = () => reject(new Error("The browser could not start reading it."));
    worker.onmessage = ({ data }: MessageEvent<Reply>) => {
      if ("progress" in data) progress(data.progress);
      else if ("outcome" in data) resolve(data.outcome);
      else reject(new Error(data.failure));
    };
    worker.postMessage(request);
  }).finally(() => worker.terminate());
}

export async function readInBackground(request: Request, signal: AbortSignal, progress: Progress) {
  const { file } = request;
  if (file.size > MAX_FILE_BYTES) {
    const size = Math.ceil(file.size / 2 ** 20);
    throw new DataProblem(`It is ${size} MB, and the limit is 100 MB. Cut out the part you need.`);
  }
  const outcome = await inWorker(request, signal, progress);
  if (outcome.kind !== "compressed-audio") return outcome;
  const { reading } = outcome;
  return { kind: "samples", samples: await readCompressedAudio(file, reading), reading } as const;
}
