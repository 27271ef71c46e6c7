import { useEffect, useState } from "preact/hooks";
import { Icon } from "../../../common/Icon.tsx";
import { reducedMotion } from "../../../common/theme.ts";
import { learn, RUNNING } from "../model/state.ts";
import type { Knob } from "./hand.ts";

/** A time that runs from 0 to 1 in `seconds`, over and over, with its button and its knob. */
export function useLap(seconds: number, startsAt: number) {
  const [running, setRunning] = useState(startsAt);
  const [wasAsked, setAsked] = useState(false);
  const { pausedAt } = learn;
  const runs = pausedAt.value === RUNNING && (wasAsked || !reducedMotion.value);
  const time = pausedAt.value < 0 ? running : pausedAt.value;
  useEffect(() => {
    if (!runs) return;
    let last = performance.now();
    let frame = requestAnimationFrame(function advance() {
      const passed = (performance.now() - last) / 1000 / seconds;
      last = performance.now();
      setRunning((before) => (before + passed) % 1);
      frame = requestAnimationFrame(advance);
    });
    return () => cancelAnimationFrame(frame);
  }, [runs]);
  const hold = (at: number) => {
    pausedAt.value = at;
  };
  const play = () => {
    setRunning(time);
    setAsked(true);
    hold(RUNNING);
  };
  const knob: Knob = { value: time, min: 0, max: 1, step: 1 / 200, onChange: hold };
  const button = (
    <button type="button" class="lap" onClick={runs ? () => hold(time) : play}>
      <Icon name={runs ? "pause" : "play"} />
      {runs ? "Pause" : "Play"}
    </button>
  );
  return { time, knob, button, restart: () => runs && setRunning(0) };
}
