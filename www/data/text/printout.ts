/** Numbers as the MATLAB or R console, Arduino's serial monitor or a flow solver prints them. */
import { DataProblem } from "../read/reading.ts";

const R_INDEX = /^ *\[\d+\](?= +\S)/gm;
const MATLAB_NAME = /^\s{0,20}\w+ =\n/;
const MATLAB_COLUMNS = /^ *Columns? \d+( through \d+)?:?$/gm;
const MATLAB_FACTOR = /^ *1\.0+e([-+]\d+) \*$/m;
const SERIAL_STAMP = /^(\d\d:\d\d:\d\d\.\d+) -> (?=.*?([,;\t])|)/gm;
/** A line that begins with a value and has a vector in brackets: `0.01 (1 2 3)`. */
const WITH_VECTOR =
  /^[ "]{0,40}[-+.\d][^\n([]{0,200}[([][([ ]{0,9}[-+.\d][\d.e+-]{0,30}(?:,? +|,[\d.e+-]{1,30},)[-+.\d][^\n()[\]a-df-z]{0,2000}[)\]].*/gim;

/**
 * Takes off what the console added, and keeps the line ends. `isWrapped` says that the lines are
 * one list. Other text comes back as it is.
 */
export function withoutConsoleMarks(text: string): { text: string; isWrapped: boolean } {
  if (/^\s{0,20}\[1\] +\S/.test(text)) return { text: text.replace(R_INDEX, ""), isWrapped: true };
  if (/^[\d:.]{12} -> /.test(text)) {
    const body = text.replace(SERIAL_STAMP, (_, stamp, separator = " ") => stamp + separator);
    return { text: body, isWrapped: false };
  }
  const top = text.slice(0, 2 ** 15);
  if (2 * (top.match(WITH_VECTOR)?.length ?? 0) > (top.match(/^[ "]*[-+.\d]/gm)?.length ?? 0)) {
    const body = text.replace(WITH_VECTOR, (line) => line.replace(/[()[\]",;]/g, " "));
    return { text: body, isWrapped: false };
  }
  if (!MATLAB_NAME.test(text)) return { text, isWrapped: false };
  const body = text.replace(/\w+ =/, "");
  const parts = body.replace(MATLAB_COLUMNS, "\0").split("\0");
  if (parts.slice(1).some((part) => part.trim().includes("\n"))) {
    throw new DataProblem("It is a matrix printed in several parts. Copy it from mat2str instead.");
  }
  const bare = parts.join("");
  const power = MATLAB_FACTOR.exec(bare)?.[1];
  const scaled = power ? bare.replace(MATLAB_FACTOR, "").replace(/[\d.]+/g, `$&e${power}`) : bare;
  return { text: scaled, isWrapped: parts.length > 1 };
}
