/** What the teaching page needs, and the rest of the package with it. */

export * from "../applications/textbook.ts";
export * from "../index.ts";
export * from "./figures.ts";
export * from "./heat.ts";
export * from "./image.ts";
export * from "./peaks.ts";
export * from "./recording.ts";
export * from "./series.ts";
export * from "./walkthrough.ts";
