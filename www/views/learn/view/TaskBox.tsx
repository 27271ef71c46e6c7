/** A scene's task: it checks the prediction or the goal, and says what is wrong or missing. */
import { useEffect, useState } from "preact/hooks";
import { isDone, record } from "../model/progress.ts";
import { type Goal, judge, type Prediction, type Task } from "../model/task.ts";

/** A slider that only sweeps through the answer has not found it. */
const DWELL_MS = 350;

export function Tick() {
  return (
    <svg class="icon tick" viewBox="0 0 16 16" aria-hidden="true">
      <path d="M3 8.5l3.3 3.3L13 4.5" />
    </svg>
  );
}

function Outcome({ moral, why }: { moral: string | false; why: string }) {
  return (
    <p aria-live="polite">
      {moral && (
        <strong>
          <Tick /> Done.{" "}
        </strong>
      )}
      {moral || why}
    </p>
  );
}

function GoalBox({ id, task: { ask, missing, moral } }: { id: string; task: Goal }) {
  const isMet = missing === false;
  useEffect(() => {
    if (!isMet) return;
    const timer = setTimeout(() => record(id, true), DWELL_MS);
    return () => clearTimeout(timer);
  }, [isMet, id]);
  const done = isMet && isDone(id);
  return (
    <div class="lesson-task" data-done={done}>
      <p>
        <strong>Try it.</strong> {ask}
      </p>
      <Outcome moral={done && moral} why={missing || "That is it. Hold it there."} />
    </div>
  );
}

function PredictionBox({ id, task, isAgain }: { id: string; task: Prediction; isAgain: boolean }) {
  const { blanks } = task;
  const [typed, setTyped] = useState(blanks.map(() => ""));
  const [fault, setFault] = useState({ at: -1, why: "" });
  const [isOpen, setOpen] = useState(isAgain);
  const done = isDone(id) && !isOpen;
  const check = () => {
    const verdicts = blanks.map((blank, i) => judge(blank, typed[i]));
    const at = verdicts.findIndex(Boolean);
    const verdict = verdicts[at];
    if (verdict === undefined || verdict.counts) record(id, verdict === undefined);
    const lead = verdict?.counts ? `Not ${typed[at].trim()}. ` : "";
    setFault({ at, why: verdict ? lead + verdict.why : "" });
    setOpen(verdict !== undefined);
    if (verdict === undefined) task.show?.();
  };
  return (
    <div class="lesson-task" data-done={done}>
      <p>
        <strong>Predict.</strong> {task.ask}
      </p>
      {/* Not a form, which a sandboxed frame may not submit. */}
      <div class="row blanks">
        {blanks.map(({ label, unit, answer }, i) => (
          <label key={label}>
            {label}{" "}
            <input
              type="text"
              aria-label={`Prediction: ${label}`}
              autocomplete="off"
              maxLength={12}
              readOnly={done}
              aria-invalid={!done && i === fault.at}
              value={done ? String(answer).replace("-", "−") : typed[i]}
              onInput={({ currentTarget }) => setTyped(typed.with(i, currentTarget.value))}
              onKeyDown={({ key }) => key === "Enter" && !done && check()}
            />
            {unit}
          </label>
        ))}
        <button type="button" disabled={done} onClick={check}>
          Check
        </button>
      </div>
      <Outcome moral={done && task.moral} why={fault.why} />
    </div>
  );
}

/** `isAgain` asks for a prediction afresh, though it has been made before. */
export function TaskBox({ id, task, isAgain }: { id: string; task: Task; isAgain: boolean }) {
  return "blanks" in task ? (
    <PredictionBox id={id} task={task} isAgain={isAgain} />
  ) : (
    <GoalBox id={id} task={task} />
  );
}
