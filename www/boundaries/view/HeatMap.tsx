import type { ComponentChildren } from "preact";
import { useMemo, useState } from "preact/hooks";
import { ValueTable } from "../../common/plot/ValueTable.tsx";
import { theme } from "../../common/theme.ts";
import { Figure, Pixels } from "../../images/view/Pixels.tsx";
import { heatMap } from "./colours.ts";

interface Props {
  title: string;
  heading?: ComponentChildren;
  /** The text alternative. */
  description: string;
  /** A square, row by row. */
  values: Float64Array;
  /** The size of value that gets the strongest colour. */
  peak: number;
  /** Laid over the picture. */
  children?: ComponentChildren;
}

/** A square of values as colours, with a table of them and PNG export. */
export function HeatMap({ title, heading, description, values, peak, children }: Props) {
  const [tableOpen, setTableOpen] = useState(false);
  const picture = useMemo(() => heatMap(values, peak, theme.value), [values, peak, theme.value]);
  const side = picture.width;
  return (
    <Figure title={title} heading={heading} onTable={() => setTableOpen(true)}>
      <Pixels picture={picture} label={description}>
        {children}
      </Pixels>
      {tableOpen && (
        <ValueTable
          title={title}
          xLabel="Point"
          columns={[{ name: "Value", y: values }]}
          rowName={(i) => `Row ${Math.floor(i / side)}, column ${i % side}`}
          onClose={() => setTableOpen(false)}
        />
      )}
    </Figure>
  );
}
