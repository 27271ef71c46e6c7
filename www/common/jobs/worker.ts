/** Runs a job in a worker, or on the main thread where the page's host forbids workers. */
import type { Job, Operations, Progress, Reply } from "./job.ts";

/**
 * Runs one of a job's operations; wait for it before asking again. A `Float64Array` operand is
 * copied, and an `ArrayBuffer` handed over. What the job throws comes back as an Error.
 */
export type Ask<Ops extends Operations> = <Name extends keyof Ops & string>(
  name: Name,
  ...operands: Parameters<Ops[Name]>
) => Promise<Awaited<ReturnType<Ops[Name]>>>;

/** Before a job blocks the main thread, the page gets this long to show that it is busy. */
const PAINT_MS = 40;

let scriptUrl: string | undefined;
let workersFail = false;

/** Runs the page's own script as a worker (see main.ts), so that all code is shipped only once. */
function newWorker(name: string): Worker {
  if (import.meta.env.DEV) return new Worker("/main.ts", { name, type: "module" });
  const source = document.querySelector("script[type=module]:not([src])")?.textContent;
  if (!source) throw new Error("the page's script is not inline");
  scriptUrl ??= URL.createObjectURL(new Blob([source], { type: "text/javascript" }));
  return new Worker(scriptUrl, { name });
}

/** A refused worker throws in some engines, and reports an error later in others. */
function startWorker(name: string, stopped: AbortSignal): Promise<Worker | undefined> {
  if (workersFail) return Promise.resolve(undefined);
  return new Promise<Worker>((resolve, reject) => {
    const worker = newWorker(name);
    stopped.addEventListener("abort", () => {
      worker.onerror = worker.onmessage = null;
      worker.terminate();
    });
    worker.onmessage = () => resolve(worker);
    worker.onerror = reject;
  }).catch(() => {
    workersFail = true;
    return undefined;
  });
}

function inWorker(worker: Worker, name: string, operands: unknown[], onProgress: Progress) {
  // A view of a piece would be sent with the whole recording behind it.
  const sent = operands.map((item) => (item instanceof Float64Array ? item.slice() : item));
  const transfer = sent.flatMap((item) =>
    item instanceof Float64Array ? item.buffer : item instanceof ArrayBuffer ? item : [],
  );
  return new Promise((resolve, reject) => {
    worker.onerror = ({ message }) => reject(new Error(message ?? "the worker stopped"));
    worker.onmessage = ({ data }: MessageEvent<Reply>) => {
      if ("progress" in data) onProgress(data.progress);
      else if ("result" in data) resolve(data.result);
      else if ("failure" in data) reject(Object.assign(new Error(), data.failure));
    };
    worker.postMessage([name, ...sent], transfer);
  });
}

/** Starts a job. `stopped` frees its memory, and a request that it abandons never settles. */
export function startJob<Ops extends Operations>(
  job: Job<Ops>,
  stopped: AbortSignal,
  onProgress: Progress = () => {},
): Ask<Ops> {
  const starting = startWorker(job.name, stopped);
  let onMainThread: Ops | undefined;
  return async (name, ...operands) => {
    const worker = await starting;
    if (worker) return inWorker(worker, name, operands, onProgress) as never;
    await new Promise((resume) => setTimeout(() => stopped.aborted || resume(0), PAINT_MS));
    onMainThread ??= job.start(() => {});
    return onMainThread[name](...operands) as never;
  };
}
