/** The one layout of every scene: words, figure, formula, something to try, and where to go next. */
import type { Signal } from "@preact/signals";
import { type ComponentChildren, type ComponentType, createContext, type VNode } from "preact";
import { useContext, useEffect } from "preact/hooks";
import { Formula, type MathML } from "../../../common/Formula.tsx";
import { Figure } from "../../../common/plot/Figure.tsx";
import type { Colour } from "../../../common/theme.ts";
import { type FullView, openFullView } from "../model/fullView.ts";
import { isDone, markDone } from "../model/progress.ts";
import { tint } from "./Drawing.tsx";

export interface Chapter {
  /** Its name in the row of chapters. */
  short: string;
  /** The id of the scene that is shown, if there are several. */
  choice?: Signal<string | number>;
  scenes: { id: string | number; name: string; component: ComponentType }[];
  /** Tells one set of its tasks from another. */
  edition?: Signal<number>;
}

/** The scene's title, the name of its task in the record of progress, and the way on. */
export const Place = createContext<{ title: string; task: string; next: ComponentChildren }>({
  title: "",
  task: "",
  next: null,
});

/** A slider that only sweeps through the answer has not found it. */
const DWELL_MS = 350;

interface LessonProps {
  text: ComponentChildren;
  /** What the figure shows at this moment, in words and numbers. */
  reading: ComponentChildren;
  controls: ComponentChildren;
  formula: MathML | VNode;
  /** The formula's symbols in words. */
  gloss: ComponentChildren;
  task: ComponentChildren;
  /** Whether the figure now shows what the task asks for. */
  isMet: boolean;
  /** What there is to learn from having done it. */
  moral: ComponentChildren;
  fullView: FullView;
  /** Whether the figure is wider than tall, and so needs less height on a phone. */
  isSquat?: boolean;
  children: ComponentChildren;
}

export function Lesson(props: LessonProps) {
  const { isMet, formula, fullView } = props;
  const { title, task, next } = useContext(Place);
  useEffect(() => {
    if (!isMet) return;
    const timer = setTimeout(() => markDone(task), DWELL_MS);
    return () => clearTimeout(timer);
  }, [isMet, task]);
  const done = isDone(task);
  const go = (event: MouseEvent) => {
    event.preventDefault();
    openFullView(fullView);
  };
  return (
    <>
      <div class="lesson-text">{props.text}</div>
      <Figure
        id="lesson"
        class={props.isSquat ? "stage squat" : "stage"}
        title={title}
        controls={false}
        heading={
          <p data-reading aria-live="polite" aria-atomic="true">
            {props.reading}
          </p>
        }
      >
        <div class="fills">{props.children}</div>
        <div class="row lesson-controls">{props.controls}</div>
      </Figure>
      <div class="lesson-formula">
        {typeof formula === "string" ? <Formula block math={formula} /> : formula}
        <p class="note">{props.gloss}</p>
      </div>
      <div class="lesson-task" data-met={isMet} data-done={done}>
        <p>
          <strong>Try it.</strong> {props.task}
        </p>
        <p aria-live="polite">
          {done && (
            <>
              <strong>
                <Tick /> Done.
              </strong>{" "}
              {props.moral}
            </>
          )}
        </p>
      </div>
      <div class="row lesson-foot">
        <a class="full-view" href={`#${fullView.view}`} onClick={go}>
          Open this data in {fullView.view === "explore" ? "Explore" : "Algorithms"}
        </a>
        {next}
      </div>
    </>
  );
}

export function Tick() {
  return (
    <svg class="icon tick" viewBox="0 0 16 16" aria-hidden="true">
      <path d="M3 8.5l3.3 3.3L13 4.5" />
    </svg>
  );
}

/** Words in the colour of what they name in the figure. */
export function Key({ colour, children }: { colour: Colour; children: ComponentChildren }) {
  return <strong style={tint(colour)}>{children}</strong>;
}
