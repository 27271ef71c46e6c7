/** The job runner, on the main thread, as where workers are forbidden. */
import { signal } from "@preact/signals";
import { expect, test, vi } from "vitest";
import { Task } from "../../../www/common/jobs/Task.ts";
import { error } from "../../../www/common/messages.ts";

function squaring(first) {
  const [asked, input] = [[], signal(first)];
  const square = (x) => {
    asked.push(x);
    if (x < 0) throw new Error("it is negative");
    return x * x;
  };
  const job = { name: "square", start: () => ({ square }) };
  const task = new Task("square", job, input, (x, run) => run.ask("square", x));
  const reaches = (status) => vi.waitFor(() => expect(task.status.value).toBe(status), 30_000);
  return { asked, input, task, reaches };
}

test("of the inputs that arrive while one is worked on, only the newest is", async () => {
  const { asked, input, task, reaches } = squaring(2);
  task.follow();
  await Promise.resolve();
  for (const x of [3, 4, 5]) input.value = x;
  await reaches("done");
  expect(asked).toEqual([2, 5]);
  expect(task.result.value).toEqual({ input: 5, output: 25 });
});

test("a return to a view repeats only the work that was cut short", async () => {
  const { asked, input, task, reaches } = squaring(2);
  const leave = task.follow();
  await reaches("done");
  leave();
  const leaveAgain = task.follow();
  expect(task.status.value).toBe("done");
  input.value = 3;
  await Promise.resolve();
  leaveAgain();
  task.follow();
  await reaches("done");
  expect(asked).toEqual([2, 3]);
});

test("a failure is reported, and the next input is worked on", async () => {
  const { input, task, reaches } = squaring(-1);
  task.follow();
  await reaches("stopped");
  expect(error.value.text).toBe("The square could not be computed: it is negative");
  input.value = 3;
  await reaches("done");
  expect(task.result.value.output).toBe(9);
  expect(error.value).toBeUndefined();
});
