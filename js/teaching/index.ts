export * from "./image.ts";
export * from "./series.ts";
