import type { ComponentChildren } from "preact";
import { BASIS_STYLES, type Basis } from "./bases.ts";
import { CORNERS } from "./markers.ts";

/** A basis's marker and name, in its colour. Children replace the name. */
export function BasisName({ basis, children }: { basis: Basis; children?: ComponentChildren }) {
  const { name, marker } = BASIS_STYLES[basis];
  return (
    <span class="basis-name" style={{ color: `var(--${basis})` }}>
      <svg viewBox="-1.3 -1.3 2.6 2.6" aria-hidden="true">
        {marker === "circle" ? <circle r="1" /> : <polygon points={CORNERS[marker].join(" ")} />}
      </svg>
      {children ?? name}
    </span>
  );
}
