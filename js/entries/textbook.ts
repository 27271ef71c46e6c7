/** `halfwave/textbook`. The first import makes the build take the routines from dist/index.js. */
import "../index.ts";

export * from "../applications/textbook.ts";
