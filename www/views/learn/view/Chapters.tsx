/** The row of chapters, with their ticks, and the summary of progress. */
import { useState } from "preact/hooks";
import { CopyButton } from "../../../common/CopyButton.tsx";
import { Dialog, modal } from "../../../common/Dialog.tsx";
import { counted } from "../../../common/format.ts";
import { formatFragment } from "../../../common/route.ts";
import { isDone, type Progress, progress, setProgress } from "../model/progress.ts";
import { learn } from "../model/state.ts";
import {
  CHAPTER_IDS,
  CHAPTERS,
  type ChapterId,
  type Scene,
  scenesOf,
  TITLES,
  taskOf,
} from "./contents.ts";
import { Tick } from "./TaskBox.tsx";

const MAIN = CHAPTER_IDS.filter((id) => !CHAPTERS[id].isOptional);
const OPTIONAL = CHAPTER_IDS.filter((id) => CHAPTERS[id].isOptional);

const isFinished = (scene: Scene) => isDone(taskOf(scene));

function tally(ids: ChapterId[]): string {
  const scenes = ids.flatMap(scenesOf);
  return `${scenes.filter(isFinished).length} of ${scenes.length}`;
}

function summary(): string {
  const outcome = (scene: Scene) => {
    const { done, wrong } = progress.value[taskOf(scene)] ?? {};
    const slips = wrong ? ` (${counted(wrong, "wrong answer")})` : "";
    return `  ${scene.name || "Task"}: ${done ? "done" : "not done"}${slips}`;
  };
  const chapter = (id: ChapterId, i: number) => [
    `${i < MAIN.length ? `${i + 1}.` : "Optional:"} ${TITLES[id]}${id === "challenge" ? `, game ${learn.seed.value}` : ""}: ${tally([id])}`,
    ...scenesOf(id)
      .filter((scene) => progress.value[taskOf(scene)])
      .map(outcome),
  ];
  return [
    `Halfwave, Learn: ${tally(MAIN)} tasks done on the main path, and ${tally(OPTIONAL)} optional ones`,
    ...CHAPTER_IDS.flatMap(chapter),
  ].join("\n");
}

function ProgressDialog() {
  const [cleared, setCleared] = useState<Progress | undefined>(undefined);
  const text = summary();
  const clearOrRestore = () => {
    setCleared(cleared ? undefined : progress.value);
    setProgress(cleared ?? {});
  };
  return (
    <Dialog title="Your progress">
      <p class="note">It is kept in this browser only, and never goes into a link.</p>
      <textarea aria-label="Summary" readOnly rows={14} value={text} />
      <div class="row">
        <button type="button" onClick={clearOrRestore}>
          {cleared ? "Bring it back" : "Clear progress"}
        </button>
        <CopyButton label="Copy summary" text={text} />
      </div>
    </Dialog>
  );
}

export function Chapters({ current }: { current: ChapterId }) {
  const link = (id: ChapterId, i: number) => {
    const done = scenesOf(id).every(isFinished);
    return (
      <a
        key={id}
        href={formatFragment(scenesOf(id)[0].route)}
        title={TITLES[id]}
        aria-current={id === current ? "step" : undefined}
      >
        {MAIN.includes(id) && <span class="number">{i + 1}</span>}{" "}
        <span class="short">{CHAPTERS[id].short}</span>
        {done && <Tick />}
        {done && <span class="visually-hidden">, done</span>}
      </a>
    );
  };
  return (
    <nav class="contents" aria-label="Chapters">
      <div class="main-path">{MAIN.map(link)}</div>
      <div class="optional">Optional: {OPTIONAL.map(link)}</div>
      <button type="button" onClick={() => (modal.value = <ProgressDialog />)}>
        Progress
      </button>
    </nav>
  );
}
