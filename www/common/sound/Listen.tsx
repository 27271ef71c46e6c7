import { signal } from "@preact/signals";
import { useLayoutEffect, useRef } from "preact/hooks";
import { IconButton } from "../controls.tsx";
import { Icon } from "../Icon.tsx";
import { reason, showError } from "../messages.ts";
import { audioContext, setSession } from "./context.ts";
import { Player, type Sound } from "./Player.ts";

/** Changes reach the sound no more often than this, which is longer than a fade. */
const UPDATE_MS = 80;

/** The label of the button that is on. */
export const playing = signal<string | undefined>(undefined);
let player: Player | undefined;

async function attempt(work: () => unknown): Promise<void> {
  try {
    await work();
  } catch (thrown) {
    playing.value = undefined;
    showError(`The browser could not play the sound: ${reason(thrown)}`);
  }
}

function toggle(label: string): Promise<void> {
  setSession("playback");
  player ??= new Player(audioContext());
  playing.value = playing.value === label ? undefined : label;
  return audioContext().resume();
}

interface ListenProps {
  label: string;
  /** Shows only the icon. */
  hideLabel?: boolean;
  /** The sound follows these values, and waits while there are none. */
  values: Float64Array | undefined;
  sound(values: Float64Array): Sound;
}

/** A button that plays a sound until it is pressed again, or another is, or it leaves the page. */
export function Listen({ label, hideLabel, values, sound }: ListenProps) {
  const isOn = playing.value === label;
  const latest = useRef({ values, sound });
  latest.current = { values, sound };
  useLayoutEffect(() => {
    if (!isOn) return;
    let played: Float64Array | undefined;
    const timer = setInterval(() => {
      const { values, sound } = latest.current;
      if (values === undefined || values === played) return;
      played = values;
      attempt(() => player?.play(sound(values)));
    }, UPDATE_MS);
    return () => {
      clearInterval(timer);
      player?.stop();
      if (playing.peek() === label) playing.value = undefined;
    };
  }, [isOn]);
  const [icon, onClick] = [isOn ? "stop" : "sound", () => attempt(() => toggle(label))] as const;
  if (hideLabel) return <IconButton icon={icon} label={label} pressed={isOn} onClick={onClick} />;
  return (
    <button type="button" aria-pressed={isOn} onClick={onClick}>
      <Icon name={icon} />
      {label}
    </button>
  );
}
