/** Work too long for the main thread, and the worker's side of it. `worker.ts` is the page's side. */
import { buffersIn } from "../arrays.ts";

export type Progress = (fraction: number) => void;

/** The buffers of the typed arrays in a result are moved to the page, so keep no use of them. */
export type Operations = Record<string, (...operands: never[]) => unknown>;

/** The default export of a file called `NAME.job.ts`, which is how main.ts finds it. */
export interface Job<Ops extends Operations = Operations> {
  name: string;
  /** Called once for each worker. What its operations keep lasts until the worker is stopped. */
  start(progress: Progress): Ops;
}

export type Reply =
  | { ready: true }
  | { progress: number }
  | { result: unknown }
  | { failure: Pick<Error, "name" | "message"> };

/** Answers the page's requests, from inside a worker. */
export function serve(job: Job): void {
  const reply = (message: Reply) =>
    postMessage(message, { transfer: [...new Set(buffersIn(message))] });
  const operations = job.start((progress) => reply({ progress }));
  addEventListener("message", async ({ data: [name, ...operands] }) => {
    try {
      reply({ result: await operations[name](...(operands as never[])) });
    } catch (failure) {
      // Not every engine can clone every kind of error, and the page needs only these two fields.
      const { name, message } = failure as Error;
      reply({ failure: { name, message } });
    }
  });
  reply({ ready: true });
}
