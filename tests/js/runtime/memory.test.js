// Each case needs a fresh wasm memory, and some need engine flags, so each runs in its own Node.
import { execFile } from "node:child_process";
import { promisify } from "node:util";
import { expect, test } from "vitest";
import { inFreshNode } from "../../support/node.js";

const MB = 2 ** 20;

test("a plan's views work as input and as out in a call that grows the memory", async () => {
  const result = await inFreshNode((h) => {
    const grows = (call) => {
      const before = h.memoryUsage().heap;
      return [call(), h.memoryUsage().heap > before];
    };
    const p = h.plan("dct", 2 ** 16);
    p.input.fill(1);
    // Each call needs more than the memory has grown ahead.
    return [
      grows(() => Math.round(h.dctn(p.input, { shape: [2 ** 16], type: 1, out: p.output })[0])),
      Math.round(p.output[0]),
      grows(() => h.rfft(p.input.subarray(3, 8), { n: 2 ** 20 })[0]),
      grows(() => h.rfftPair(p.input, p.input.subarray(1), { n: 2 ** 20 }).map((y) => y[0])),
      p.run() ?? p.output[0],
    ];
  });
  expect(result).toEqual([[131070, true], 131070, [5, true], [[65536, 65535], true], 131072]);
});

test("linking a chunk leaves a plan's views and values alone", async () => {
  const result = await inFreshNode((h) => {
    const p = h.plan("rfft", 4);
    const { input, output } = p;
    p.run([1, 2, 3, 4]);
    return [[...h.magnitude(output)], input.length, output.length];
  });
  expect(result).toEqual([[10, Math.sqrt(8), 2], 4, 6]);
});

test("100,000 calls over 5,000 lengths leave the memory flat", async () => {
  const heaps = await inFreshNode((h) => {
    const x = new Float32Array(5000).fill(1);
    return [0, 1, 2, 3].map(() => {
      for (let call = 0; call < 25_000; call++)
        h.rfft(x.subarray(0, 1 + ((Math.floor(call / 5) * 7919) % 5000)));
      return h.memoryUsage().heap;
    });
  });
  expect(heaps[3]).toBeLessThanOrEqual(heaps[0] + MB);
  expect(heaps[3]).toBeLessThan(32 * MB);
});

test("the cache is bounded in bytes", async () => {
  const { one, most } = await inFreshNode((h) => {
    const held = Array.from(
      { length: 30 },
      (_, i) => h.rfft([1], { n: 2 ** 18 - i * 2 ** 12 }) && h.memoryUsage().plans,
    );
    return { one: held[0], most: Math.max(...held) };
  });
  expect(most).toBeGreaterThan(64 * MB);
  expect(most).toBeLessThan(64 * MB + 3 * one);
});

test("a plan that was in use until the cache dropped it is made again", async () => {
  const sums = await inFreshNode((h) => {
    const sum = (n) => h.rfft([1, 2, 3], { n })[0];
    const before = [sum(4), sum(4)];
    for (let n = 5; n < 200; n++) sum(n);
    return [...before, sum(4)];
  });
  expect(sums).toEqual([6, 6, 6]);
});

test("a large transform and its inverse stay in the cache together", async () => {
  const [first, ...later] = await inFreshNode((h) => {
    const x = new Float64Array(2 ** 22);
    return [0, 1, 2].flatMap(() => {
      const bins = h.rfft(x);
      const before = h.memoryUsage().plans;
      h.irfft(bins);
      return [before, h.memoryUsage().plans];
    });
  });
  expect(first).toBeGreaterThan(64 * MB);
  expect(later[0]).toBeGreaterThan(1.9 * first);
  expect(new Set(later).size).toBe(1);
});

test.each([1, 2 ** 22])(
  "after an rfft of %i, many plans grow the memory in few steps",
  async (n) => {
    const steps = await inFreshNode(`(h) => {
    h.rfft([1], { n: ${n} });
    const plans = [];
    const sizes = Array.from({ length: 200 }, () => plans.push(h.plan("rfft", 4096)) && h.memoryUsage().heap);
    return new Set(sizes).size;
  }`);
    expect(steps).toBeLessThanOrEqual(n === 1 ? 10 : 2);
  },
);

test("growing ahead does not waste the memory below its limit", async () => {
  const shares = await Promise.all(
    [2 ** 12, 2 ** 19].map((n) =>
      inFreshNode(
        `(h) => {
          const plans = [];
          try {
            for (;;) plans.push(h.plan("fft", ${n}));
          } catch {
            return h.memoryUsage().plans / plans.length * (plans.length + 1) / 2 ** 27;
          }
        }`,
        "--wasm-max-mem-pages=2048",
      ),
    ),
  );
  // One more plan would not have fitted.
  for (const share of shares) expect(share).toBeGreaterThan(0.95);
});

test.runIf(process.platform === "linux")("it starts where only one wasm memory fits", async () => {
  const script = 'console.log(require("halfwave").rfft([1, 2, 3, 4])[0])';
  const limited = ["-c", `ulimit -v ${16 * 2 ** 20} && exec "$@"`, "sh", process.execPath];
  const { stdout } = await promisify(execFile)("sh", [...limited, "-e", script]);
  expect(stdout).toContain("10");
});

test("a plan for a power of two holds at most five times its input", async () => {
  const ratios = await inFreshNode((h) =>
    ["rfft", "irfft", "fft"].flatMap((kind) =>
      ["f32", "f64"].flatMap((precision) =>
        [64, 128, 256, 512, 1024, 2048].map((n) => {
          const before = h.memoryUsage().plans;
          const { input } = h.plan(kind, n, { precision });
          return (h.memoryUsage().plans - before) / input.byteLength;
        }),
      ),
    ),
  );
  expect(Math.min(...ratios)).toBeGreaterThan(1);
  expect(Math.max(...ratios)).toBeLessThanOrEqual(5);
});

test("plans are freed by dispose or by collection, but not under a view in use", async () => {
  const held = await inFreshNode(async (h) => {
    const settle = async () => {
      for (let i = 0; i < 10; i++)
        await new Promise((resolve) => setTimeout(resolve, 1, globalThis.gc()));
      return h.memoryUsage().plans;
    };
    h.plan("fft", 4096).dispose();
    const disposed = h.memoryUsage().plans;
    const views = [(() => h.plan("fft", 4096).input)()];
    const one = h.memoryUsage().plans;
    (() => Array.from({ length: 50 }, () => h.plan("fft", 4096)))();
    const withView = await settle();
    views.pop();
    return [disposed, withView / one, await settle()];
  }, "--expose-gc");
  expect(held).toEqual([0, 1, 0]);
});

test("a subarray of a collected plan never shows another plan's data", async () => {
  const { seen, heaps } = await inFreshNode(async (h) => {
    const [kept, seen, heaps] = [[], new Set(), []];
    for (let round = 1; round <= 40; round++) {
      (() => {
        for (let i = 0; i < 10; i++) {
          const p = h.plan("fft", 2 ** 14);
          kept.push([round, p.input.fill(round).subarray(0, 16)]);
        }
      })();
      for (let i = 0; i < 3; i++)
        await new Promise((resolve) => setTimeout(resolve, 1, globalThis.gc()));
      for (const [value, view] of kept) {
        seen.add(view.length === 0 ? "empty" : view.every((x) => x === value) ? "own" : "other");
      }
      heaps.push(h.memoryUsage().heap);
    }
    return { seen: [...seen].sort(), heaps };
  }, "--expose-gc");
  expect(seen).toEqual(["empty", "own"]);
  expect(heaps.at(-1)).toBeLessThanOrEqual(heaps[4]);
});

test("a subarray of a collected plan is still good as an argument", async () => {
  const sum = await inFreshNode(async (h) => {
    const view = (() =>
      h
        .plan("dct", 2 ** 18)
        .input.fill(2)
        .subarray(0, 5))();
    for (let i = 0; i < 10; i++)
      await new Promise((resolve) => setTimeout(resolve, 1, globalThis.gc()));
    return [h.memoryUsage().plans, h.rfft(view, { n: 2 ** 18 })[0]];
  }, "--expose-gc");
  expect(sum).toEqual([0, 10]);
});

test("running out of memory is a RangeError, and nothing is lost", async () => {
  const result = await inFreshNode((h) => {
    const failure = (call) => {
      try {
        call();
      } catch (error) {
        return `${error.name}: ${error.message.replace(/\d+/, "N")}`;
      }
    };
    const large = failure(() => h.fft([1, 0], { n: 2 ** 24 }));
    const plans = [];
    const fill = (n) =>
      failure(() => {
        for (;;) plans.push(h.plan("dct", n, { type: 1 }));
      });
    const full = [100_003, 1000, 2].map(fill);
    for (const plan of plans) plan.dispose();
    return [
      large,
      ...new Set(full),
      h.memoryUsage().plans,
      h.rfft([1, 2, 3, 4], { n: 2 ** 18 })[0],
    ];
  }, "--wasm-max-mem-pages=512");
  const message = "out of memory: could not allocate N more bytes";
  expect(result).toEqual([`RangeError: fft: ${message}`, `RangeError: plan: ${message}`, 0, 10]);
});

test("the limit of 2^24 values is itself allowed", async () => {
  const ends = await inFreshNode((h) => {
    const y = h.rfft(Float32Array.of(1, 2), { n: 2 ** 24 });
    return [y[0], y[2 ** 23], y[2 ** 23 + 1], y[2 ** 24]];
  });
  expect(ends).toEqual([3, 1, -2, -1]);
});

test("an engine without wasm SIMD gets one clear sentence", async () => {
  const message = await inFreshNode((h) => {
    WebAssembly.validate = () => false;
    try {
      h.rfft([1]);
    } catch (error) {
      return error.message;
    }
  });
  expect(message).toMatch(/^halfwave needs WebAssembly SIMD, which this engine lacks: use Chrome/);
});
