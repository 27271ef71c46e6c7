import { Figure, type FigureProps } from "./Figure.tsx";
import { Legend } from "./Legend.tsx";
import { type FrameProps, LiveFrame } from "./LiveFrame.tsx";
import { isData } from "./types.ts";
import type { Column } from "./ValueTable.tsx";

export interface PlotProps extends FrameProps, Omit<FigureProps, "table" | "children"> {
  /** The table's columns. The named layers by default. */
  columns?: Column[];
  /** Names a point in the table, if its position is not enough. */
  rowName?(index: number): string;
}

/** A figure of one frame with labelled axes, a readout and a table. Its height is --plot-height. */
export function Plot(props: PlotProps) {
  const { edit, rowName } = props;
  const named = props.layers.filter(isData).filter((layer) => layer.name !== undefined);
  const columns = props.columns ?? (named as Column[]);
  const { y } = props.points ?? columns[0] ?? {};
  const table = () => ({ xLabel: props.x.label, columns, rowName, editable: edit && { y, edit } });
  return (
    <Figure
      {...props}
      legend={props.legend ?? (named.length > 1 && <Legend layers={named} />)}
      table={columns.length > 0 ? table : undefined}
    >
      <LiveFrame plot={props} columns={columns} />
    </Figure>
  );
}
