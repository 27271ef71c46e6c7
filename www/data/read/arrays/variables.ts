/** The named arrays of a `.mat` or `.npz` file. One is read, with the times and scalars beside it. */
import type { Table } from "../../table/table.ts";
import { hintOf, namesAxis } from "../../table/vocabulary.ts";
import { choosePart } from "../parts.ts";
import { DataProblem, type Progress, type Reading } from "../reading.ts";
import { listed, quote } from "../words.ts";
import { countOf, extentsOf, type StoredArray, storedTable } from "./array.ts";

export interface Variable {
  /** With the structs and cells that hold it: `run(2).force`. */
  name: string;
  /** Absent where it is of a kind that cannot be read. */
  array?: StoredArray;
}

type Readable = Required<Variable>;

const MAX_VARIABLES = 2000;

const ownName = ({ name }: Variable) => name.slice(name.lastIndexOf(".") + 1);

/** Whether a variable is named like an axis and rises like one. "X097_DE_time" is a signal. */
function isAxis(variable: Readable): boolean {
  const { sizes, fields } = variable.array;
  if (extentsOf(variable.array).length > 1 || fields.length > 1) return false;
  const top = Array.from({ length: Math.min(countOf(sizes), 500) }, (_, i) => fields[0].read(i));
  const rises = top.every((cell, i) => !(cell < top[i - 1])) && top[0] < top[top.length - 1];
  const name = fields[0].name || ownName(variable);
  return rises && (namesAxis(name) || /^t/i.test(name) || /^\d{4}-/.test(String(top[0])));
}

/** Those in the same struct as `variable` come first, and then those in the structs around it. */
function nearest(others: Readable[], variable: Variable): Readable[] {
  const path = variable.name.split(".").slice(0, -1);
  const distance = ({ name }: Variable) => {
    const own = name.split(".").slice(0, -1);
    const parting = [...path, undefined].findIndex((step, i) => !step || step !== own[i]);
    return own.length - 100 * parting;
  };
  return others.toSorted((a, b) => distance(a) - distance(b));
}

/** A vector's column takes its variable's name. Those of a matrix have none. */
function named(variable: Readable): StoredArray {
  const { array } = variable;
  if (extentsOf(array).length > 1 || array.fields.length > 1) return array;
  return {
    ...array,
    fields: [{ ...array.fields[0], name: array.fields[0].name || ownName(variable) }],
  };
}

export function variablesTable(all: Variable[], reading: Reading, progress: Progress): Table {
  const isReadable = (v: Variable): v is Readable => !!v.array && extentsOf(v.array).length < 3;
  const sized = (test: (count: number) => boolean) =>
    all.filter((v): v is Readable => isReadable(v) && test(countOf(v.array.sizes)));
  const arrays = sized((count) => count > 1).slice(0, MAX_VARIABLES);
  const unread = all.filter((v) => !isReadable(v)).map(({ name }) => quote(name));
  const names = listed(unread.length > 3 ? [...unread.slice(0, 3), "others"] : unread);
  const lack =
    names &&
    `${names} cannot be read: save tables, objects and arrays that are sparse or have three dimensions as plain matrices.`;
  if (arrays.length === 0) {
    throw new DataProblem(`It has no vector or matrix of numbers. ${lack}`.trim());
  }
  if (lack) reading.notes.push(lack);

  const axes = arrays.filter(isAxis);
  const parts = arrays.map((variable) => {
    const { sizes, fields } = variable.array;
    const hasNumbers = fields.some(({ read }) => typeof read(0) === "number");
    return {
      name: variable.name,
      detail: sizes.join(" × "),
      size: hasNumbers && !axes.includes(variable) ? countOf(sizes) : 0,
      isNamed: hintOf({ name: ownName(variable), unit: "" }) === "signal",
    };
  });
  const chosen = arrays[choosePart("variable", parts, reading)];
  const axis = nearest(axes, chosen).find(
    ({ array }) => !axes.includes(chosen) && chosen.array.sizes.includes(countOf(array.sizes)),
  );
  const scalars = sized((count) => count === 1);
  const preamble = nearest(scalars, chosen)
    .slice(0, MAX_VARIABLES)
    .filter((scalar, i, all) => all.findIndex((v) => ownName(v) === ownName(scalar)) === i)
    .map((scalar, i) => ({ cells: [ownName(scalar), scalar.array.fields[0].read(0)], line: i }));
  return { ...storedTable(named(chosen), progress, axis && named(axis)), preamble };
}
