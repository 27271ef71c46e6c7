/** Fourier, sine and cosine transforms with SciPy's conventions. Nothing needs initialising. */
export * from "./applications/chebyshev.ts";
export * from "./applications/convolution/exact.ts";
export * from "./applications/convolution/index.ts";
export type { Boundary, GridOptions } from "./applications/grid.ts";
export * from "./applications/poisson.ts";
export * from "./applications/signal/index.ts";
export * as textbook from "./applications/textbook.ts";
export * from "./memory.ts";
export * from "./transforms/array.ts";
export * from "./transforms/line.ts";
export * from "./transforms/pair.ts";
export * from "./transforms/plan.ts";
export * from "./transforms/spectrum.ts";
export type * from "./types.ts";
