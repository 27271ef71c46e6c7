/** The titles of the Learn view's chapters. Each is at `#learn/ID`. */
export const CHAPTER_TITLES = {
  waves: "Waves add up",
  coefficient: "Finding a coefficient",
  circles: "Sines, cosines and circles",
  sampling: "Sampling",
  leakage: "Between the bins",
  ends: "Half waves and ends",
  complex: "Arrows are numbers",
  fast: "Why it is fast",
  convolution: "Convolution",
  chebyshev: "Cosines in disguise",
};

export type ChapterId = keyof typeof CHAPTER_TITLES;
