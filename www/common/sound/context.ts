/** The page's one audio context, and the session that tells the system what it is for. */
let context: AudioContext | undefined;

/**
 * An iPhone's silent switch mutes Web Audio unless the session is "playback", and under that
 * WebKit refuses the microphone. So each use sets its own.
 */
export function setSession(type: "playback" | "play-and-record"): void {
  const { audioSession } = navigator as { audioSession?: { type: string } };
  if (audioSession) audioSession.type = type;
}

/** Call it first from a click: browsers allow sound only then. */
export function audioContext(): AudioContext {
  context ??= new AudioContext();
  return context;
}
