/** A result that is computed in a worker, and follows its input. Only the newest input waits. */
import { effect, type ReadonlySignal, signal } from "@preact/signals";
import { reason, retractError, showError } from "../messages.ts";
import type { Job, Operations } from "./job.ts";
import { type Ask, startJob } from "./worker.ts";

export interface Run<Ops extends Operations, Output> {
  ask: Ask<Ops>;
  /** The last result from this worker, which may have kept something of it. */
  previous?: Output;
  /** Call between the pieces of long work. It ends the work, by throwing, if the input has changed. */
  advance(fraction: number, soFar?: Output): void;
}

const SUPERSEDED = Symbol();

export class Task<Ops extends Operations, Input, Output> {
  /** The latest result, which may be for an earlier input. */
  readonly result = signal<{ input: Input; output: Output } | undefined>(undefined);
  /** How far work of several pieces has come, from 0 to 1. */
  readonly progress = signal<number | undefined>(undefined);
  /** It is "stopped" once cancelled or failed, until the input changes or `resume` is called. */
  readonly status = signal<"working" | "done" | "stopped">("done");
  private worker: { ask: Ask<Ops>; stopper: AbortController; previous?: Output } | undefined;
  /** The input whose result is whole. */
  private finished: Input | undefined;

  constructor(
    private readonly noun: string,
    private readonly job: Job<Ops>,
    private readonly input: ReadonlySignal<Input | undefined>,
    private readonly work: (input: Input, run: Run<Ops, Output>) => Promise<Output>,
  ) {}

  /** Keeps the result up to date, until the function that it returns is called. */
  follow(): () => void {
    const dispose = effect(() => {
      if (this.input.value !== undefined) this.resume();
      else this.clear();
    });
    return () => {
      dispose();
      this.cancel();
    };
  }

  readonly resume = (): void => {
    if (this.status.peek() === "working") return;
    this.status.value = this.input.peek() === this.finished ? "done" : "working";
    if (this.status.peek() === "working") void this.catchUp();
  };

  /** Abandons the work, and frees the worker's memory. */
  readonly cancel = (): void => {
    this.worker?.stopper.abort();
    this.worker = undefined;
    this.status.value = "stopped";
    this.progress.value = undefined;
  };

  /** Lets go of the result too. */
  clear(): void {
    this.cancel();
    this.status.value = "done";
    this.result.value = this.finished = undefined;
  }

  private async catchUp(): Promise<void> {
    const stopper = this.worker?.stopper ?? new AbortController();
    this.worker ??= { stopper, ask: startJob(this.job, stopper.signal) };
    const { worker } = this;
    const failure = `The ${this.noun} could not be computed`;
    retractError(failure);
    // Leaves the effect, so that nothing which the work reads becomes a dependency.
    await Promise.resolve();
    while (worker === this.worker && this.input.peek() !== this.finished) {
      const input = this.input.peek() as Input;
      const advance = (fraction: number, output?: Output) => {
        if (worker !== this.worker || input !== this.input.peek()) throw SUPERSEDED;
        this.progress.value = fraction;
        if (output) this.result.value = { input, output };
      };
      this.finished = undefined;
      try {
        const output = await this.work(input, { ...worker, advance });
        if (worker !== this.worker) return;
        [this.finished, worker.previous] = [input, output];
        this.result.value = { input, output };
      } catch (thrown) {
        if (thrown === SUPERSEDED || worker !== this.worker) continue;
        this.cancel();
        showError(`${failure}: ${reason(thrown)}`);
      }
    }
    if (worker !== this.worker) return;
    this.progress.value = undefined;
    this.status.value = "done";
  }
}
