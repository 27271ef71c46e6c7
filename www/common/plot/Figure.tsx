/** A figure is described once. The page, the enlargement and the saved sheet all render that. */
import { useComputed } from "@preact/signals";
import { type ComponentChildren, createContext, createPortal } from "preact";
import { useContext, useId, useLayoutEffect, useMemo, useRef, useState } from "preact/hooks";
import { Formula, type MathML } from "../Formula.tsx";
import { InPanel } from "../Panel.tsx";
import { UndoButtons } from "../Undo.tsx";
import { enlarged, fillWindow } from "./enlarge.ts";
import { type Format, saveSheet } from "./save.ts";
import { Tools } from "./Tools.tsx";
import { type Table, ValueTable } from "./ValueTable.tsx";
import "./plot.css";
import "./presented.css";

export interface FigureProps {
  /** Names the figure for screen readers, its buttons and its files. */
  title: string;
  /** Stands in place of the title, or under it once the figure is enlarged or saved. */
  heading?: ComponentChildren;
  /** A few words after the title. Give an instruction the class `invitation`, to keep it out of files. */
  note?: ComponentChildren;
  /** What the figure shows at this moment, in words and numbers. */
  reading?: ComponentChildren;
  /** A legend or a `ColourScale`. */
  legend?: ComponentChildren;
  /** Words that the page has beside the figure, and that go with it when it is enlarged or saved. */
  caption?: ComponentChildren;
  /** The same, for formulas. */
  formula?: MathML | MathML[];
  /** What to say in place of the frames, when there is nothing to draw. */
  empty?: ComponentChildren;
  /** Shown under it while it is enlarged. By default, those of the figure or panel around it. */
  controls?: ComponentChildren;
  /** Icon buttons of your own. */
  tools?: ComponentChildren;
  /** Its numbers. Called only while its table is open. */
  table?(): Table;
  /** Whether its panel's title stands for its heading on the page, and has its tools. */
  inPanel?: boolean;
  /** A figure stays enlarged when another of the same id takes its place. */
  id?: string;
  class?: string;
  /** Its frames: pictures, drawings, or other figures. Those of the class `fills` share the room. */
  children: ComponentChildren;
}

interface Surroundings {
  /** Whether the figure, or one around it, is enlarged or being saved. */
  isPresented: boolean;
  isSheet?: boolean;
  /** The figure that this is a part of. */
  figure?: { current: FigureProps };
  openTable(row: number): void;
}

export const Within = createContext<Surroundings>({ isPresented: false, openTable() {} });

/** While the figure hides its panel, the panel's controls come with it. */
function BorrowedControls() {
  const { controls, setLent } = useContext(InPanel);
  useLayoutEffect(() => {
    setLent(true);
    return () => setLent(false);
  }, []);
  return <>{controls}</>;
}

function notesOf(of: FigureProps, isPresented: boolean) {
  if (!isPresented && !of.reading && !of.legend) return null;
  const formulas = [of.formula ?? []].flat();
  return (
    <>
      {of.reading && <div class="plot-reading">{of.reading}</div>}
      {!of.empty && of.legend}
      {isPresented && formulas.length > 0 && (
        <div class="row plot-formulas">
          {formulas.map((math) => (
            <Formula key={math} math={math} block />
          ))}
        </div>
      )}
      {isPresented && of.caption && <div class="plot-caption">{of.caption}</div>}
    </>
  );
}

/** `onSheet` makes this the copy that is laid out unseen to be saved, and is given its element. */
export function Figure(props: FigureProps & { onSheet?(sheet: HTMLElement): void }) {
  const { title, table, onSheet } = props;
  const [outer, ownId] = [useContext(Within), useId()];
  const { toolsPlace } = useContext(InPanel);
  const element = useRef<HTMLElement>(null);
  const figure = useRef(props);
  figure.current = props;
  const [tableRow, openTable] = useState<number | undefined>(undefined);
  const [format, setFormat] = useState<Format | undefined>(undefined);
  const id = props.id ?? ownId;
  const isSheet = onSheet !== undefined || outer.isSheet;
  const isEnlarged = useComputed(() => enlarged.value === id).value && !isSheet;
  const isAlone = isEnlarged || onSheet !== undefined;
  const isPresented = isAlone || outer.isPresented;
  const isPart = outer.figure !== undefined && !isAlone;
  const inPanel = props.inPanel && !isAlone;

  useLayoutEffect(() => {
    if (isEnlarged) return fillWindow(element.current as HTMLElement, id);
    onSheet?.(element.current as HTMLElement);
  }, [isEnlarged]);

  // Both are kept between renders, which come on every frame of a stroke.
  const within = useMemo(() => ({ isPresented, isSheet, figure, openTable }), [isPresented]);
  const ownTools = useMemo(
    () => (
      <Tools
        {...{ id, title, isEnlarged, isPart }}
        onTable={table && (() => openTable(0))}
        onSave={setFormat}
      />
    ),
    [title, isEnlarged, isPart, !table],
  );
  const tools = !isSheet && (
    <div class="plot-tools">
      {props.tools}
      {ownTools}
    </div>
  );
  const save = (sheet: HTMLElement) =>
    saveSheet(sheet, title, format as Format).finally(() => setFormat(undefined));
  const around = isAlone ? outer.figure?.current : undefined;

  return (
    <figure
      ref={element}
      class={`plot ${props.class ?? ""}`}
      aria-label={title}
      data-alone={isAlone ? "" : undefined}
      data-enlarged={isEnlarged ? "" : undefined}
    >
      {inPanel ? (
        toolsPlace && createPortal(tools, toolsPlace)
      ) : (
        <div class="plot-head">
          {isAlone && props.heading !== undefined && <div class="plot-title">{title}</div>}
          <div class="plot-heading">
            {props.heading ?? title}
            {props.note && <span class="note">{props.note}</span>}
          </div>
          {tools}
        </div>
      )}
      <Within.Provider value={within}>
        {props.empty ? <div class="plot-empty fills">{props.empty}</div> : props.children}
        <div class="plot-notes">
          {notesOf(props, isPresented)}
          {around && notesOf({ ...around, empty: props.empty }, true)}
        </div>
        {isEnlarged && (
          <div class="row plot-controls">
            {props.controls ?? around?.controls ?? <BorrowedControls />}
            <UndoButtons />
          </div>
        )}
      </Within.Provider>
      {table && tableRow !== undefined && (
        <ValueTable
          {...table()}
          {...{ title, firstRow: tableRow }}
          onClose={() => openTable(undefined)}
        />
      )}
      {format &&
        createPortal(
          <div class="sheet" inert>
            <Figure {...props} onSheet={save} />
          </div>,
          document.body,
        )}
    </figure>
  );
}
