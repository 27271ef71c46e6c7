import { expect, test } from "vitest";
import { Stroke } from "../../../www/common/plot/stroke.ts";

function drawn([first, ...rest], y = new Float64Array(8)) {
  const stroke = new Stroke({ y }, first);
  for (const place of rest) stroke.lineTo(place);
  return [...stroke.values()];
}

test.each([1, 2, 5, 11, 45, 400])(
  "a line in %d moves, either way, gives its own heights",
  (moves) => {
    const line = (x) => 3 - 0.7 * x;
    const path = Array.from({ length: moves + 1 }, (_, i) => -0.4 + (7.8 * i) / moves).map((x) => [
      x,
      line(x),
    ]);
    const expected = Array.from({ length: 8 }, (_, j) => expect.closeTo(line(j), 12));
    expect(drawn(path)).toEqual(expected);
    expect(drawn(path.toReversed())).toEqual(expected);
  },
);

test("a sample that is dragged straight up follows the pen, however it wavers", () => {
  expect(
    drawn([
      [2.9, 0],
      [3.1, 1],
      [2.95, 2],
      [2.9, 5],
    ]),
  ).toEqual([0, 0, 0, 5, 0, 0, 0, 0]);
});

test("the samples just beyond a stroke's ends take its ends, and the rest are left", () => {
  expect(
    drawn(
      [
        [2.3, 1],
        [4.7, 1],
      ],
      Array(8).fill(9),
    ),
  ).toEqual([9, 9, 1, 1, 1, 1, 9, 9]);
});
