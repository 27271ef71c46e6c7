export * from "./series.ts";
