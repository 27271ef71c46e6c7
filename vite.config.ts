import { resolve } from "node:path";
import temml from "temml";
import { defineConfig, type Plugin } from "vite";
import { viteSingleFile } from "vite-plugin-singlefile";

/** Replaces each tex`…` template with its MathML, so that the page carries no TeX parser. */
function formulas(): Plugin {
  return {
    name: "halfwave:formulas",
    enforce: "pre",
    transform(code, id) {
      if (!/\/www\/.*\.tsx?$/.test(id) || !code.includes("tex`")) return;
      const typeset = (template: string, source: string) => {
        if (source.includes("${")) this.error(`a formula cannot interpolate: ${template}`);
        const mathml = temml.renderToString(source, { throwOnError: true, wrap: "none" });
        // The line ends keep the numbering of the lines below.
        return JSON.stringify(mathml) + source.replace(/[^\n]/g, "");
      };
      return { code: code.replace(/(?<![\w`])tex`([^`]*)`/g, typeset), map: null };
    },
  };
}

export default defineConfig({
  root: "www",
  // The teaching entry has everything, on one core.
  resolve: {
    alias: [{ find: /^halfwave(\/textbook)?$/, replacement: resolve("dist/teaching.js") }],
  },
  plugins: [formulas(), viteSingleFile()],
  // Only a worker imports these. Found late, they would reload the page as the first file opens.
  optimizeDeps: { include: ["fflate", "papaparse"] },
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
