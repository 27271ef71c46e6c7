import "virtual:maths-font.css";

/** MathML, which only the `tex` tag makes. */
export type MathML = string & { readonly typeset: unique symbol };

/** Tags a template of TeX. The build typesets it (see typesetting.ts), so it cannot interpolate. */
export function tex(source: TemplateStringsArray): MathML {
  throw new Error(`the build did not typeset ${source.raw[0]}`);
}

/** A typeset formula, in the line or as a block that scrolls if it is too wide. */
export function Formula({ math, block = false }: { math: MathML; block?: boolean }) {
  return (
    <span
      class={block ? "formula block" : "formula"}
      tabIndex={block ? 0 : undefined}
      dangerouslySetInnerHTML={{ __html: math }}
    />
  );
}
