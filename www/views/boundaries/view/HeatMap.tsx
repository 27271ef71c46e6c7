import type { ComponentChildren } from "preact";
import { useMemo } from "preact/hooks";
import { formatNumber } from "../../../common/format.ts";
import { Figure, type FigureProps } from "../../../common/plot/Figure.tsx";
import { ColourScale } from "../../../common/plot/Legend.tsx";
import { Pixels, squares } from "../../../common/plot/Pixels.tsx";
import { theme } from "../../../common/theme.ts";
import { heatMap, palette } from "./colours.ts";

interface Props extends Omit<FigureProps, "children"> {
  /** The text alternative. */
  description: string;
  /** A square, row by row. */
  values: Float64Array;
  /** The size of value that gets the strongest colour. */
  peak: number;
  /** Laid over the picture. */
  children?: ComponentChildren;
}

/** A square of values as colours, with their scale. */
export function HeatMap({ description, values, peak, children, ...figure }: Props) {
  const picture = useMemo(() => heatMap(values, peak, theme.value), [values, peak, theme.value]);
  return (
    <Figure
      legend={<HeatScale peak={peak} />}
      table={() => squares({ name: "Value", y: values })}
      {...figure}
    >
      <div class="pictures fills heat-map">
        <Pixels picture={picture} label={description}>
          {children}
        </Pixels>
      </div>
    </Figure>
  );
}

export function HeatScale({ peak }: { peak: number }) {
  const [from, to] = [-peak, peak].map((end) => formatNumber(end, 2));
  return <ColourScale colours={palette(theme.value)} from={from} to={to} />;
}
