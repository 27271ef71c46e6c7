import { Figure, type FigureProps } from "./Figure.tsx";
import { Legend } from "./Legend.tsx";
import { LiveFrame } from "./LiveFrame.tsx";
import { type Editing, type Handling, isData, type Points, type Scene } from "./types.ts";
import type { Column } from "./ValueTable.tsx";

export interface PlotProps extends Scene, Omit<FigureProps, "table" | "children"> {
  /** The text alternative: what the plot shows, in a sentence. */
  description: string;
  /** What the pointer and arrow keys move over, and `edit` changes. The first named layer by default. */
  points?: Points;
  /** The table's columns. The named layers by default. */
  columns?: Column[];
  /** Names a point in the table, if its position is not enough. */
  rowName?(index: number): string;
  /** The lines shown and read aloud for the point under the cursor. */
  readout?(index: number): string[];
  /** False leaves out the ring on the point under the cursor. */
  marksPoint?: boolean;
  /** Where points are closer than pixels, the pointer picks the largest nearby. */
  favoursPeaks?: boolean;
  onPoint?(index: number | undefined): void;
  edit?: Editing;
  /** What the pointer and the keys do, other than edit. */
  handling?: Handling;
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
