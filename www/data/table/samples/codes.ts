/** Finds values such as −99.99 that stand for a missing sample. */

/** Nines, the ends of 16-bit integers, and the huge fill values of netCDF and of meters. */
function looksLikeCode(value: number): boolean {
  const size = Math.abs(value);
  const isNines = /^(9{2,}(\.9+)?|9\.9{2,})$/.test(String(Number(size.toPrecision(7))));
  return (
    isNines ||
    [32_767, 32_768, 65_535].includes(size) ||
    /^(1|9\.9\d*)e\+[23]\d$/.test(String(Number(size.toPrecision(5))))
  );
}

/** Fewer values than this say too little about where the data lies, but for codes such as −999. */
const ENOUGH = 6;
const MAX_CODES = 4;

function extentWithout(values: Float64Array, codes: number[]) {
  let [least, most, count] = [Infinity, -Infinity, 0];
  for (let i = 0; i < values.length; i++) {
    const value = values[i];
    if (Number.isNaN(value) || (codes.length > 0 && codes.includes(value))) continue;
    if (value < least) least = value;
    if (value > most) most = value;
    count++;
  }
  return { least, most, count };
}

type Extent = ReturnType<typeof extentWithout>;

const distanceFrom = ({ least, most }: Extent, value: number) =>
  Math.max(least - value, value - most);

/** Codes of the usual kinds, where they lie well outside the other values. */
function usualCodes(values: Float64Array, whole: Extent): number[] {
  const found: number[] = [];
  let rest = whole;
  while (found.length < MAX_CODES) {
    const code = [rest.least, rest.most].find(looksLikeCode);
    if (code === undefined) break;
    found.push(code);
    rest = extentWithout(values, found);
  }
  const range = rest.most - rest.least;
  // A pulse of height 99 on a flat line is a signal.
  if (range === 0 && found.every((code) => code > 0)) return [];
  if (rest.count < (found.every((code) => code <= -999) ? 2 : ENOUGH)) return [];
  const isRepeated = (code: number) => values.indexOf(code) !== values.lastIndexOf(code);
  return found.filter(
    (code) => distanceFrom(rest, code) > (code < 0 && isRepeated(code) ? 0.2 : 1) * range,
  );
}

/** Any other value that comes now and then, exactly, and far from all the rest. */
function strayValue(values: Float64Array, whole: Extent): number[] {
  return [whole.least, whole.most].filter((value) => {
    const [first, last] = [values.indexOf(value), values.lastIndexOf(value)];
    if (first === last) return false;
    const rest = extentWithout(values, [value]);
    const [repeats, range] = [whole.count - rest.count, rest.most - rest.least];
    // One stretch at either end is a step, as when a sensor is switched on.
    const isStep = last - first < repeats && (first === 0 || last === values.length - 1);
    if (isStep || rest.count < ENOUGH || !(range > 0)) return false;
    // Counts and amounts that cannot be negative mark a gap with −1.
    if (value === -1 && rest.least >= 0 && range > 50) return 2 * repeats < whole.count;
    return 4 * repeats < whole.count && distanceFrom(rest, value) > 4 * range;
  });
}

/** The codes that occur in the values: those that the file states, or else those that seem so. */
export function findCodes(values: Float64Array, stated: number[] = []): number[] {
  const whole = extentWithout(values, []);
  const used = stated.filter((code) => values.includes(code));
  const codes = [...new Set([...used, ...usualCodes(values, whole)])];
  return codes.length > 0 ? codes : strayValue(values, whole);
}
