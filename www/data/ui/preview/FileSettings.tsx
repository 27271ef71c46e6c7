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
const PART_LABELS = { file: "File", sheet: "Sheet", variable: "Variable" } as const;
const LABELS = {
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

type Name = keyof typeof LABELS | keyof typeof PART_LABELS;

/** A list for each of these choices that played a part in the reading. */
function selectsFor(labels: Partial<Record<Name, string>>, reading: Reading) {
  return (Object.entries(labels) as [Name, string][]).map(([name, label]) => {
    const listed = reading.options[name as keyof Reading["options"]];
    const options: Options<string | number> | undefined =
      listed?.map(({ value, label }) => [value, label] as const) ?? FIXED_OPTIONS[name];
    const value = reading.used[name];
    if (value === undefined || options === undefined || options.length < 2) return null;
    const onChange = (chosen: string | number) => choose({ [name]: chosen });
    return <Select key={name} {...{ label, value, options, onChange }} />;
  });
}

/** Which part of the file is read. */
export function PartSettings({ reading }: { reading: Reading }) {
  return <div class="settings-grid preview-parts">{selectsFor(PART_LABELS, reading)}</div>;
}

/** How that part is read. */
export function FileSettings({ reading, onRefuse }: Props) {
  const { used } = reading;
  return (
    <>
      {selectsFor(LABELS, reading)}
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
