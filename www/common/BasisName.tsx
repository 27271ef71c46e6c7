import type { ComponentChildren } from "preact";
import { useMemo } from "preact/hooks";
import { BASIS_STYLES, type Basis, type Marker } from "./bases.ts";
import { CORNERS } from "./markers.ts";

/** A marker of radius 1, in SVG. */
export function MarkerShape({ marker }: { marker: Marker }) {
  return marker === "circle" ? <circle r="1" /> : <polygon points={CORNERS[marker].join(" ")} />;
}

/** A basis's marker and name, in its colour. Children replace the name. */
export function BasisName({ basis, children }: { basis: Basis; children?: ComponentChildren }) {
  const { name, marker } = BASIS_STYLES[basis];
  const drawing = useMemo(() => <MarkerShape marker={marker} />, [marker]);
  return (
    <span class="basis-name" style={`color: var(--${basis})`}>
      <svg viewBox="-1.3 -1.3 2.6 2.6" aria-hidden="true">
        {drawing}
      </svg>
      {children ?? name}
    </span>
  );
}
