/** The one layout of every scene: words, figure, formula, something to try, and where to go next. */
import { type ComponentChildren, createContext, type VNode } from "preact";
import { useContext, useState } from "preact/hooks";
import { Formula, type MathML } from "../../../common/Formula.tsx";
import { Figure, Within } from "../../../common/plot/Figure.tsx";
import type { Colour } from "../../../common/theme.ts";
import { type FullView, openFullView } from "../model/fullView.ts";
import type { Task } from "../model/task.ts";
import { tint } from "./Drawing.tsx";
import { TaskBox } from "./TaskBox.tsx";

/** The scene's title, the name of its task in the record of progress, and the ways back and on. */
export const Place = createContext({
  title: "",
  task: "",
  reset() {},
  next: null as ComponentChildren,
});

const VIEW_NAMES = { explore: "Explore", algorithms: "Algorithms", boundaries: "Boundaries" };

interface LessonProps {
  text: ComponentChildren;
  /** What to do with the figure. It stays out of saved files. */
  invitation?: ComponentChildren;
  /** What the figure shows at this moment, in words and numbers. */
  reading: ComponentChildren;
  controls: ComponentChildren;
  formula: MathML | VNode;
  /** The formula's symbols in words. */
  gloss: ComponentChildren;
  task: Task;
  fullView?: FullView;
  /** Whether the figure is wider than tall, and so needs less height on a phone. */
  isSquat?: boolean;
  children: ComponentChildren;
}

/** An enlarged figure has a row of its own for the controls, and a saved one has none. */
function OnPage({ children }: { children: ComponentChildren }) {
  return useContext(Within).isPresented ? null : <div class="row lesson-controls">{children}</div>;
}

export function Lesson(props: LessonProps) {
  const { formula, fullView } = props;
  const { title, task, reset, next } = useContext(Place);
  const [resets, setResets] = useState(0);
  const startAgain = () => {
    reset();
    setResets(resets + 1);
  };
  const controls = (
    <>
      {props.controls}
      <button type="button" onClick={startAgain}>
        Reset
      </button>
    </>
  );
  const go = (event: MouseEvent) => {
    event.preventDefault();
    if (fullView) openFullView(fullView);
  };
  return (
    <>
      <div class="lesson-text">{props.text}</div>
      <Figure
        id="lesson"
        class={props.isSquat ? "stage squat" : "stage"}
        title={title}
        formula={typeof formula === "string" ? formula : undefined}
        caption={
          <>
            {typeof formula !== "string" && formula}
            {props.gloss}
          </>
        }
        controls={
          <>
            {controls}
            {next}
          </>
        }
        heading={
          <p data-reading aria-live="polite" aria-atomic="true">
            {props.invitation && <span class="invitation">{props.invitation} </span>}
            {props.reading}
          </p>
        }
      >
        <div class="fills">{props.children}</div>
        <OnPage>{controls}</OnPage>
      </Figure>
      <div class="lesson-formula">
        {typeof formula === "string" ? <Formula block math={formula} /> : formula}
        <p class="note">{props.gloss}</p>
      </div>
      <TaskBox key={resets} id={task} task={props.task} isAgain={resets > 0} />
      <div class="row lesson-foot">
        {fullView && (
          <a class="full-view" href={`#${fullView.view}`} onClick={go}>
            Open this data in {VIEW_NAMES[fullView.view]}
          </a>
        )}
        {next}
      </div>
    </>
  );
}

/** Words in the colour of what they name in the figure. */
export function Key({ colour, children }: { colour: Colour; children: ComponentChildren }) {
  return <strong style={tint(colour)}>{children}</strong>;
}
