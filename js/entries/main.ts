/** The package's own name: the API of dist/index.js, without the internals that it also exports. */
export * from "../index.ts";
