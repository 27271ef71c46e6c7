import { useLayoutEffect, useRef } from "preact/hooks";
import { Segmented } from "../../common/controls.tsx";
import { Icon } from "../../common/Icon.tsx";
import { Panel } from "../../common/Panel.tsx";
import { usePaging } from "../../common/paging.ts";
import { formatFragment, formatPlace, type Route, route } from "../../common/route.ts";
import { reset } from "./model/state.ts";
import { Chapters } from "./view/Chapters.tsx";
import {
  CHAPTERS,
  SCENES,
  type Scene,
  sceneAt,
  scenesOf,
  TITLES,
  taskOf,
} from "./view/contents.ts";
import { Place } from "./view/Lesson.tsx";
import "./learn.css";
import "./figures.css";

/** Each scene is an entry in the browser's history, but for those of an embed, whose address stays. */
function go(to: Route): void {
  const { embed } = route.peek();
  if (embed === undefined) location.hash = formatFragment(to);
  else route.value = { ...to, embed };
}

/** What comes one step after a scene, or before it. An embed keeps to its chapter. */
function beside(scene: Scene, step: 1 | -1): { name: string; route: Route } | undefined {
  const other: Scene | undefined = SCENES[SCENES.indexOf(scene) + step];
  if (other?.chapter === scene.chapter) return other;
  if (other === undefined || route.value.embed !== undefined) return undefined;
  const { isOptional, short } = CHAPTERS[other.chapter];
  return isOptional && !CHAPTERS[scene.chapter].isOptional
    ? { name: "Algorithms", route: { view: "algorithms", chapter: "symmetry" } }
    : { name: short, route: other.route };
}

export function Learn() {
  const scene = sceneAt(route.value);
  const { chapter } = scene;
  const scenes = scenesOf(chapter);

  // A link from far down another view would open the chapter at its foot.
  useLayoutEffect(() => {
    scrollTo(0, 0);
  }, [chapter]);

  // After Next, the reader starts again from the title, by eye and by keyboard.
  const page = useRef<HTMLDivElement>(null);
  const wentOn = useRef(false);
  useLayoutEffect(() => {
    if (!wentOn.current) return;
    wentOn.current = false;
    const heading = page.current?.querySelector("h2") as HTMLElement;
    heading.tabIndex = -1;
    heading.focus({ preventScroll: true });
    scrollTo(0, 0);
  }, [scene]);

  const goOn = (step: 1 | -1) => {
    const other = beside(scene, step);
    wentOn.current = other !== undefined;
    if (other) go(other.route);
  };
  usePaging(goOn);

  const next = beside(scene, 1);
  const place = {
    title: scene.title,
    task: taskOf(scene),
    reset: CHAPTERS[chapter].reset ?? (() => reset(scene.settings)),
    next: next && (
      <button type="button" class="primary" onClick={() => goOn(1)}>
        Next: {next.name}
        <Icon name="next" />
      </button>
    ),
  };
  const scenePicker = scenes.length > 1 && (
    <Segmented
      label={chapter === "challenge" ? "Level" : "Scene"}
      hideLabel
      options={scenes.map(({ id, name }) => [id, name] as const)}
      value={scene.id}
      onChange={(id) => go({ ...scene.route, scene: id })}
    />
  );
  return (
    <div class="learn" data-scene={formatPlace(scene.route)} ref={page}>
      {route.value.embed === undefined && <Chapters current={chapter} />}
      <Panel key={chapter} id={chapter} title={TITLES[chapter]} controls={scenePicker}>
        <Place.Provider value={place}>
          <scene.component key={scene.id} />
        </Place.Provider>
      </Panel>
    </div>
  );
}
