/** Works out complex arithmetic as the page writes it. */
import { parse } from "../../../support/plots.js";

const TOKEN = /[\d.]+(?:×10[⁻⁰¹²³⁴-⁹]+)?i?|\S/g;
/** The most that rounding to three digits changes a number by. */
const ROUNDING = 0.005;

const size = ({ re, im }) => Math.hypot(re, im);
const plus = (a, b, sign) => ({
  re: a.re + sign * b.re,
  im: a.im + sign * b.im,
  error: a.error + b.error,
});
const times = (a, b) => ({
  re: a.re * b.re - a.im * b.im,
  im: a.re * b.im + a.im * b.re,
  error: a.error * (size(b) + b.error) + b.error * size(a),
});
function reciprocal(z) {
  const square = size(z) ** 2;
  return { re: z.re / square, im: -z.im / square, error: z.error / square };
}

/** The value, with a bound on what rounding did to it; or nothing, if the text has names in it. */
export function evaluate(text) {
  const tokens = text.match(TOKEN);
  if (!tokens.every((token) => /^[\d.]|^[i()*+−×/]$/.test(token))) return undefined;
  const take = (...among) => among.includes(tokens[0]) && tokens.shift();
  function factor() {
    if (take("−")) return times({ re: -1, im: 0, error: 0 }, factor());
    const token = tokens.shift();
    let value;
    if (token === "(") [value] = [sum(), take(")")];
    else {
      const number = parse(token.replace("i", "") || "1");
      const [re, im] = token.endsWith("i") ? [0, number] : [number, 0];
      value = { re, im, error: ROUNDING * number };
    }
    return take("*") ? { ...value, im: -value.im } : value;
  }
  function product() {
    let value = factor();
    for (let by = take("×", "/"); by; by = take("×", "/")) {
      value = times(value, by === "×" ? factor() : reciprocal(factor()));
    }
    return value;
  }
  function sum() {
    let value = product();
    for (let by = take("+", "−"); by; by = take("+", "−"))
      value = plus(value, product(), by === "+" ? 1 : -1);
    return value;
  }
  const value = sum();
  if (tokens.length > 0) throw new Error(`cannot read ${text}`);
  return value;
}
