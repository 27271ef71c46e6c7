import { NumberField, type Options, Select } from "../../../common/controls.tsx";
import { choose } from "../../importing.ts";
import { type Choices, ENCODINGS, type Reading, type Separator } from "../../read/reading.ts";

const SEPARATORS: Options<Separator> = [
  [",", "Comma"],
  [", ", "Comma and space"],
  [";", "Semicolon"],
  ["\t", "Tab"],
  [" ", "Spaces"],
  ["|", "Vertical bar"],
  ["", "None"],
];
const FIXED_OPTIONS: { [Name in keyof Choices]: Options<NonNullable<Choices[Name]>> } = {
  separator: SEPARATORS,
  encoding: ENCODINGS,
  layout: [
    ["columns", "Down columns"],
    ["rows", "Along rows"],
    ["wrapped", "As one long list"],
  ],
  decimalMark: [
    [".", "Point: 1,234.5"],
    [",", "Comma: 1.234,5"],
  ],
  dateOrder: [
    ["day-first", "Day first"],
    ["month-first", "Month first"],
  ],
};
const LABELS = {
  file: "File",
  sheet: "Sheet",
  variable: "Variable",
  axis: "Axis",
  signal: "Signal",
  separator: "Separator",
  layout: "Data runs",
  decimalMark: "Decimal mark",
  dateOrder: "Dates",
  encoding: "Encoding",
} as const;

interface Props {
  reading: Reading;
  onRefuse(message: string): void;
}

/** A control for each choice that played a part in reading this file. */
export function FileSettings({ reading, onRefuse }: Props) {
  const { used } = reading;
  const selects = (Object.keys(LABELS) as (keyof typeof LABELS)[]).map((name) => {
    const listed = reading.options[name as keyof Reading["options"]];
    const options: Options<string | number> | undefined =
      listed?.map(({ value, label }) => [value, label] as const) ?? FIXED_OPTIONS[name];
    const value = used[name];
    if (value === undefined || options === undefined || options.length < 2) return null;
    const onChange = (chosen: string | number) => choose({ [name]: chosen });
    return <Select key={name} label={LABELS[name]} {...{ value, options, onChange }} />;
  });
  return (
    <>
      {selects}
      {used.firstLine !== undefined && used.layout !== "rows" && (
        <NumberField
          label="First data line"
          integer
          min={1}
          max={1999}
          value={used.firstLine}
          onChange={(firstLine) => choose({ firstLine })}
          onRefuse={onRefuse}
        />
      )}
    </>
  );
}
