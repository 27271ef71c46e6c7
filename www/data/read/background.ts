/** The main thread's side of reading a file. */
import { startJob } from "../../common/jobs/worker.ts";
import { readCompressedAudio } from "./compressed.ts";
import fileJob from "./file.job.ts";
import { type Choices, DataProblem, MAX_FILE_BYTES, type Progress } from "./reading.ts";

async function inWorker(file: Blob, choices: Choices, signal: AbortSignal, progress: Progress) {
  try {
    // WebKit cannot read a file in the worker of a page that was opened from disk.
    return await startJob(fileJob, signal, progress)("read", await file.arrayBuffer(), choices);
  } catch (thrown) {
    const { name, message } = thrown as Error;
    throw new Error(
      name === "RangeError"
        ? "There is not enough memory for it."
        : `The browser could not read it (${message}).`,
    );
  }
}

/** `signal` frees the worker, so abort it in the end. */
export async function readInBackground(
  file: Blob,
  choices: Choices,
  signal: AbortSignal,
  progress: Progress,
) {
  if (file.size > MAX_FILE_BYTES) {
    const size = Math.ceil(file.size / 2 ** 20);
    throw new DataProblem(`It is ${size} MB, and the limit is 100 MB. Cut out the part you need.`);
  }
  const outcome = await inWorker(file, choices, signal, progress);
  if (outcome.kind !== "compressed-audio") return outcome;
  const { reading } = outcome;
  return { kind: "samples", samples: await readCompressedAudio(file, reading), reading } as const;
}
