/** What makes a step, and what the history forgets. */
import { signal } from "@preact/signals";
import { beforeEach, expect, test } from "vitest";
import {
  endStep,
  forgetSteps,
  past,
  redo,
  step,
  undo,
  watch,
} from "../../../www/common/history.ts";

const [drawing, setting] = [signal(), signal()];
watch(drawing, () => true);
watch(setting);
const both = () => [drawing.value, setting.value];

beforeEach(() => {
  drawing.value = setting.value = 0;
  forgetSteps();
});

test("a stroke is one step, and an animation that runs meanwhile is no part of it", async () => {
  for (const frame of [1, 2, 3]) {
    drawing.value = frame;
    await Promise.resolve();
    setting.value = frame;
    await Promise.resolve();
  }
  undo();
  expect([...both(), past.value.length]).toEqual([0, 3, 0]);
});

test("a setting changed after Undo does not cost the Redo, as an edit does", () => {
  drawing.value = 1;
  undo();
  setting.value = 5;
  redo();
  expect(both()).toEqual([1, 5]);
  undo();
  drawing.value = 2;
  redo();
  expect(both()).toEqual([2, 5]);
});

test("a replacement takes its settings back with it, and nothing before it", () => {
  drawing.value = 1;
  step("a link", () => {
    setting.value = 2;
    step("its samples", () => (drawing.value = 2));
  });
  undo();
  expect(both()).toEqual([1, 0]);
});

test("old data is forgotten beyond 200 MB, but never the last to be replaced", () => {
  const files = [150e6, 250e6, 8].map((bytes) => ({ channels: [new Uint8Array(bytes)] }));
  for (const file of files) {
    drawing.value = file;
    endStep();
  }
  step("a setting", () => (setting.value = 1));
  for (const _ of [1, 2, 3]) undo();
  expect(drawing.value === files[1]).toBe(true);
});
