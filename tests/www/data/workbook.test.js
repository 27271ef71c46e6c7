import { unzipSync, zipSync } from "fflate";
import { expect, test } from "vitest";
import { startReading } from "../../../www/data/read/reading.ts";
import { sheetTable } from "../../../www/data/read/xlsx.ts";
import { fixture } from "./files.js";
import { open, read } from "./read.js";

test("finds the sheet with the data", () => {
  const { notes, ...samples } = open(fixture("sunspots.xlsx"));
  expect(open(fixture("sunspots.csv"))).toMatchObject(samples);
  expect(notes).toContain("“R&D data”, one of 2 sheets");
  expect(read(fixture("sunspots.xlsx"), { sheet: 0 }).message).toContain("Row 1 reads “Notes”");
});

test.each(["hourly.xlsx", "hourly-1904.xlsx"])("reads the dates of %s", (name) => {
  expect(open(fixture(name))).toMatchObject({
    values: [1.234, 2.345, 1.125, 3.001, 2.002, 1.999],
    interval: 1,
    axisUnit: "hour",
    axisName: "Time since 2024-03-01",
    valueName: "level (m)",
  });
});

test("names the row of an error cell", () => {
  const parts = unzipSync(fixture("hourly.xlsx"));
  const path = "xl/worksheets/sheet1.xml";
  const sheet = Buffer.from(parts[path]).toString();
  parts[path] = Buffer.from(sheet.replace(/<c r="B3".*?<\/c>/, '<c r="B3" t="e"><v>#N/A</v></c>'));
  expect(read(zipSync(parts)).message).toContain("Row 3 has “#N/A” in “level”");
});

test("refuses other and damaged archives", () => {
  expect(read(zipSync({ mimetype: Buffer.from("1") })).message).toContain("not an .xlsx");
  expect(read(fixture("hourly.xlsx").subarray(0, 900)).message).toContain("damaged");
});

const links = (...all) =>
  `<Relationships>${all.map(([type, target], i) => `<Relationship Id="r${i}" Type="http://purl.oclc.org/ooxml/officeDocument/relationships/${type}" Target="${target}"/>`).join("")}</Relationships>`;
const sheet = (rows) => `<worksheet><sheetData>${rows}</sheetData></worksheet>`;
const column = (values) => values.map((value) => `<row><c><v>${value}</v></c></row>`).join("");

/** A workbook whose parts have none of their usual names. */
function workbook(rows, { properties = "", styles = "", strings = "", parts = {} } = {}) {
  const all = {
    "_rels/.rels": links(["officeDocument", "/book/Main.xml"]),
    "book/main.xml": `<workbook>${properties}<sheets><sheet name="A" rel:id="r0"/></sheets></workbook>`,
    "book/_rels/main.xml.rels": links(
      ["worksheet", "../cells/first%20one.xml"],
      ["styles", "./looks.xml"],
      ["sharedStrings", "/words.xml"],
    ),
    "cells\\first one.xml": sheet(rows),
    "book/looks.xml": `<styleSheet>${styles}</styleSheet>`,
    "words.xml": `<sst>${strings}</sst>`,
    ...parts,
  };
  return zipSync(
    Object.fromEntries(Object.entries(all).map(([name, xml]) => [name, Buffer.from(xml)])),
  );
}

const cellsOf = (bytes) =>
  Array.from(sheetTable(bytes, startReading({}), () => {}).rows(), ({ cells }) => cells);

/** A column of numbers as a format shows them: a code, or the number of a built-in one. */
function shown(format, values, properties) {
  const isCode = typeof format === "string";
  const own = isCode ? `<numFmt numFmtId="164" formatCode='${format}'/>` : "";
  const styles = `<numFmts>${own}</numFmts><cellStyleXfs><xf numFmtId="2"/></cellStyleXfs>
    <cellXfs><xf numFmtId="${isCode ? 164 : format}"/></cellXfs>
    <dxfs><dxf><numFmt numFmtId="164" formatCode="0.0"/></dxf></dxfs>`;
  return cellsOf(workbook(column(values), { styles, properties })).flat();
}

const midnights = (...days) => days.map((day) => `${day}T00:00:00Z`);

test.each([
  14,
  31,
  34,
  52,
  55,
  71,
  81,
  "mmm",
  "mm",
  '[$-411]ggge"年"m"月"',
  "d/m/yy h:mm;@",
  "h:mm",
])("the format %s shows a date", (format) =>
  expect(shown(format, [45_352.75])).toEqual(["2024-03-01T18:00:00Z"]),
);

test.each([20, 46, 55, 75, 79, "[h]:mm", "[mm]:ss.00", "[s].0", "h:mm AM/PM", "[Red]hh:mm"])(
  "the format %s shows a time, which counts on past midnight",
  (format) => expect(shown(format, [0.75, 1, 2.5])).toEqual(["18:00:00", "24:00:00", "60:00:00"]),
);

test.each([
  0,
  11,
  59,
  "General",
  "Standard",
  "0.00E+00",
  '0 "days"',
  "0.0\\ \\s",
  "[Red]0;[Cyan]0",
  "#,##0 [$DKK]",
])("the format %s shows a number", (format) =>
  expect(shown(format, [45_352.75])).toEqual([45_352.75]),
);

test("the date systems, and the leap day that 1900 did not have", () => {
  expect(shown(14, [1, 59, 60, 61])).toEqual([
    ...midnights("1900-01-01", "1900-02-28"),
    "1900-02-29",
    ...midnights("1900-03-01"),
  ]);
  expect(shown(14, [0], '<workbookPr date1904="true"/>')).toEqual(midnights("1904-01-01"));
  expect(shown(14, [2], '<fileVersion appName="Calc"/>')).toEqual(midnights("1900-01-01"));
  const months = midnights("1899-12-01", "1900-01-01", "1900-02-01", "1900-03-01");
  expect(shown(14, [-29, 1, 32, 61])).toEqual(months);
  expect(shown(14, [-29, 2, 33, 61])).toEqual(months);
  expect(shown(14, [1e300])).toEqual([1e300]);
});

test("times keep the digits that are stored, and not their rounding", () => {
  const seconds = (...all) => all.map((second) => second / 86_400);
  expect(shown(47, seconds(-0.5, 0.000125))).toEqual(["-00:00:00.5", "00:00:00.000125"]);
  const stamps = seconds(0.000125, 0.00025).map((part) => 45_352 + part);
  expect(shown(22, stamps)).toEqual(["2024-03-01T00:00:00.000125Z", "2024-03-01T00:00:00.00025Z"]);
  expect(shown(22, ["45352.0416666667", "45352.083333335", "45352.9999999999"])).toEqual([
    "2024-03-01T01:00:00Z",
    "2024-03-01T02:00:00Z",
    "2024-03-02T00:00:00Z",
  ]);
});

test("strings join their runs, drop their pronunciation and decode their escapes", () => {
  const runs = "<r><t>温</t></r> <r><t>度</t></r><rPh><t>オンド</t></rPh>";
  const strings = `<si/><si>${runs}</si><si><t>a_x000D_\nb _x005F_x0041_ &#x1D465;&amp;lt;</t></si>`;
  const shared = [0, 1, 2].map((index) => `<c t="s"><v>${index}</v></c>`).join("");
  const row = `<row>${shared}<c t="inlineStr"><is>${runs}</is></c><c t="str"><f>A1</f><v>_x0041_</v></c></row>`;
  expect(cellsOf(workbook(row, { strings }))).toEqual([
    ["", "温度", "a b _x0041_ 𝑥&lt;", "温度", "A"],
  ]);
});

test("any well-formed XML is read, in UTF-8 or UTF-16", () => {
  const xml = `<?xml version="1.0"?><x:worksheet xmlns:x="main"><x:sheetData>
    <!-- <row><c><v>9</v></c></row> -->
    <x:row note='a > b, r="7"' r = '2' ><x:c r
      ="B2"><x:f>1 = 1</x:f><x:v><![CDATA[1]]>.&#53;</x:v></x:c ><x:c><x:f t="shared"/></x:c></x:row>
    <x:row r="4"><x:c r="A4" t="b"><x:v>1</x:v><x:extLst><x:v>3</x:v></x:extLst></x:c><x:c r="Z4" s="0"/></x:row>
    </x:sheetData></x:worksheet>`;
  const wide = () => Buffer.from(`\uFEFF${xml}`, "utf16le");
  for (const part of [xml, wide(), wide().swap16()]) {
    expect(cellsOf(workbook("", { parts: { "cells\\first one.xml": part } }))).toEqual([
      ["", 1.5, "=formula with no saved result"],
      [],
      ["TRUE"],
    ]);
  }
});

test("nothing is lost between the pieces in which a sheet is parsed", () => {
  const texts = Array.from({ length: 9000 }, (_, i) => `温度&${i}`);
  const rows = texts.map(
    (text) => `<row a=">>>>>>>>"><c t="str"><v>${text.replace("&", "&amp;")}</v></c></row>`,
  );
  expect(cellsOf(workbook(rows.join(""))).flat()).toEqual(texts);
});

test("hidden sheets are offered but not preferred, and charts are no sheets", () => {
  const parts = {
    "book/main.xml": `<workbook><sheets><sheet name="Chart" r:id="r0"/>
      <sheet name="Lists" state="veryHidden" r:id="r1"/><sheet name="Data" r:id="r2"/></sheets></workbook>`,
    "book/_rels/main.xml.rels": links(
      ["chartsheet", "c.xml"],
      ["worksheet", "h.xml"],
      ["worksheet", "d.xml"],
    ),
    "book/h.xml": sheet(column([9, 2, 7, 1])),
    "book/d.xml": sheet(column([3, 1, 4, 1])),
  };
  const bytes = workbook("", { parts });
  expect(open(bytes).values).toEqual([3, 1, 4, 1]);
  expect(read(bytes).reading.options.sheet.map(({ label }) => label)).toEqual([
    "Lists (hidden)",
    "Data",
  ]);
  expect(open(bytes, { sheet: 0 }).values).toEqual([9, 2, 7, 1]);
});

test("a sheet that is cut short or malformed is refused, and so is a binary workbook", () => {
  const whole = sheet(column([3, 1, 4, 1]));
  for (const part of [
    "",
    whole.slice(0, -30),
    whole.replace("</c>", ""),
    whole.replace("<c>", '<c r="ZZZZ1">'),
  ]) {
    expect(read(workbook("", { parts: { "cells\\first one.xml": part } })).message).toContain(
      "damaged",
    );
  }
  const parts = { "_rels/.rels": links(["officeDocument", "xl/workbook.bin"]) };
  expect(read(workbook("", { parts })).message).toContain(".xlsb");
});
