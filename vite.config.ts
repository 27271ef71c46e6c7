import { defineConfig } from "vite";
import { viteSingleFile } from "vite-plugin-singlefile";
import { formulas, mathsFont } from "./www/typesetting.ts";

export default defineConfig({
  root: "www",
  plugins: [formulas(), mathsFont(), viteSingleFile()],
  build: {
    outDir: "../site",
    emptyOutDir: true,
    target: "es2022",
    modulePreload: false,
    // A classic script, because the page starts its worker from its own text and a page opened
    // from disk may not start module workers.
    rolldownOptions: { output: { format: "iife" }, transform: { define: { "import.meta": "{}" } } },
  },
});
