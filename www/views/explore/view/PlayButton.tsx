import { BASIS_STYLES, type Basis } from "../../../common/bases.ts";
import { Listen, playing } from "../../../common/sound/Listen.tsx";
import { soundOf } from "../../../common/sound/Player.ts";
import { playingRate } from "../../../state/units.ts";
import { type Analysis, analysis } from "../model/analysis.ts";

/** Plays the samples as they are analysed, or a basis's partial sum. */
export function PlayButton({ source }: { source: "signal" | Basis }) {
  const name = source === "signal" ? "the signal" : `the ${BASIS_STYLES[source].name} sum`;
  const label = `Play ${name}`;
  // A silent button need not be drawn again on every frame of a stroke.
  const heard = playing.value === label ? analysis.value : undefined;
  const values = source === "signal" ? heard?.prepared : heard?.sums[source].values;
  const sound = (played: Float64Array) => {
    const { samples, prepared } = heard as Analysis;
    return soundOf(played, prepared, playingRate(samples));
  };
  return <Listen label={label} hideLabel values={values} sound={sound} />;
}
