import { describe, expect, test } from "vitest";
import { mend, open, read } from "./read.js";
import {
  comma,
  expectGuess,
  expectSeries,
  instantAt,
  OTHER,
  pad,
  rows,
  VALUES,
  wave,
} from "./series.js";

const every = (seconds, format) => rows((j, y) => format(instantAt(seconds * j), y, j));
const hourly = (format) => every(3600, format);
const daily = (format) => every(86_400, format);
const monthly = (format) => rows((j, y) => format(1990 + Math.floor(j / 12), (j % 12) + 1, y, j));
const cases = (table) => Object.entries(table);
const MONTHS = {
  English: "Jan Feb Mar Apr May Jun Jul Aug Sep Oct Nov Dec",
  German: "Januar Februar März April Mai Juni Juli August September Oktober November Dezember",
  French: "janv. févr. mars avr. mai juin juil. août sept. oct. nov. déc.",
  Spanish: "ENE FEB MAR ABR MAY JUN JUL AGO SEP OCT NOV DIC",
  Russian: "янв фев мар апр май июн июл авг сен окт ноя дек",
  Japanese: "1月 2月 3月 4月 5月 6月 7月 8月 9月 10月 11月 12月",
  seasons: "DJF JFM FMA MAM AMJ MJJ JJA JAS ASO SON OND NDJ",
};

describe("calendar parts make one axis", () => {
  test.each(
    cases({
      "after a counter": `id;Jahr;Monat;Tag;Stunde;Pegel\n${hourly((t, y, j) => [j + 1, t.Y, t.M, t.D, t.h, comma(y)].join(";"))}`,
      "in a language that is not known": `Vuosi,Kk,Pv,Klo,Arvo\n${hourly((t, y) => [t.Y, t.M, t.D, t.h, y])}`,
      "with no headings": hourly((t, y) => [t.Y, t.M, t.D, t.h, y].join(" ")),
      "day first": hourly((t, y) => [t.D, t.M, t.Y, t.h, y].join("\t")),
      "month first": hourly((t, y) => [t.M, t.D, t.Y, t.h, y]),
      scattered: `hour,level,day,site,month,year\n${hourly((t, y) => [t.h, y, t.D, "A", t.M, t.Y])}`,
      "under two comment rows": `#YY  MM DD hh mm WSPD\n#yr  mo dy hr mn m/s\n${hourly((t, y) => `${t.Y} ${pad(t.M)} ${pad(t.D)} ${pad(t.h)} 50 ${y}`)}`,
      "with two-digit years": `YY MM DD hh WSPD\n${hourly((t, y) => [t.Y % 100, t.M, t.D, t.h, y].join(" "))}`,
      "with the day of the year": hourly((t, y) => [101, t.Y, t.doy, 100 * t.h, y]),
      "with a time of day": `年,月,日,時刻,気温\n${hourly((t, y) => [t.Y, t.M, t.D, `${t.h}:00`, y])}`,
      "as a date and an hour": `n,day,season,yr,hr,weekday,load\n${hourly((t, y, j) => [j + 1, t.iso.slice(0, 10), 1, t.Y - 2019, t.h, t.doy % 7, y])}`,
      "as a coded date and an hour": `# STN,YYYYMMDD,HH,T\n${hourly((t, y) => [260, `${t.Y}${pad(t.M)}${pad(t.D)}`, t.h + 1, y])}`,
      "as one number": `STATIONS_ID;MESS_DATUM;QN_9;TT_TU;eor\n${hourly((t, y, j) => `44;${t.Y}${pad(t.M)}${pad(t.D)}${pad(t.h)};${j < 30 ? 3 : 7};${y};eor`)}`,
      "as a time before its date": `Time,Date,U\n${hourly((t, y) => [`${t.h}:00`, t.iso.slice(0, 10), y])}`,
      "as East Asian dates": hourly((t, y) => `${t.Y}年${t.M}月${t.D}日${t.h}時,${y}`),
      "twice, in two zones": hourly((t, y, j) => {
        const stamp = ({ Y, M, D, h }) => `${Y}${pad(M)}${pad(D)} ${pad(h)}30`;
        return `77 ${stamp(t)} ${stamp(instantAt(3600 * (j - 7)))} -111.2 ${y}`;
      }),
      "with the day and the hour given twice": hourly((t, y) =>
        [t.Y, t.doy, t.M, t.D, t.h, 30, t.h + 0.5, y].join(" "),
      ),
      "as periods": hourly((t, y, j) => `${t.iso}.0/${instantAt(3600 * (j + 1)).iso}.0;${y}`),
      "as hours that start again": `hour,load\n${hourly((t, y) => [t.h, y])}`,
    }),
  )("hours, %s", (_, text) => {
    expectSeries(text, 1, "hour");
  });

  test.each(
    cases({
      "year and day": `YEAR,DOY,T2M\n${daily((t, y) => [t.Y, t.doy, y])}`,
      "year and a day that is only called so": `año día nivel\n${daily((t, y) => `${t.Y} ${t.doy} ${y}`)}`,
      "the date three times": daily((t, y) =>
        [t.Y, t.M, t.D, t.doy, (t.Y + t.doy / 366).toFixed(3), y].join(";"),
      ),
      "a station's constants first": `code,station,lat,Year,Month,Day,Rain\n${daily((t, y) => ["IDC9", 86071, -37.8, t.Y, t.M, t.D, y])}`,
      "a time that never changes": `date,time,level\n${daily((t, y) => [t.iso.slice(0, 10), "07:00", y])}`,
      "a date and its number": `date,epoch,mjd,level\n${daily((t, y, j) => [t.iso, t.unix, 58_847 + j, y])}`,
    }),
  )("days, %s", (_, text) => {
    expectSeries(text, 1, "day");
  });

  test.each(
    cases({
      ...Object.fromEntries(
        cases(MONTHS).map(([language, names]) => [
          `named in ${language}`,
          `a;b;c\n${monthly((Y, M, y) => [Y, names.split(" ")[M - 1], y].join(";"))}`,
        ]),
      ),
      "month first": `mes,año,caudal\n${monthly((Y, M, y) => [M, Y, y])}`,
      "as one number": `Date,Anomaly\n${monthly((Y, M, y) => [`${Y}${pad(M)}`, y])}`,
      "dated at their middles": monthly((Y, M, y) => [`${Y}-${pad(M)}-${M === 2 ? 15 : 16}`, y]),
      "under headings with other separators": `% Year; Month; Mean anomaly\n${monthly((Y, M, y) => ` ${Y}  ${M}  ${y}`)}`,
      "as a year alone": `Rok,Produkcja\n${monthly((Y, _, y) => [Y, y])}`,
    }),
  )("months, %s", (_, text) => {
    expect(expectSeries(text, 1 / 12, "year").start).toBe(1990);
  });

  test.each(["1", "Q1"])("quarters written %s", (style) => {
    const quarter = (j) => style.replace("1", (j % 4) + 1);
    expectSeries(
      rows((j, y) => [1959 + (j >> 2), quarter(j), y]),
      0.25,
      "year",
    );
  });

  test("hours, minutes and seconds", () => {
    expectSeries(`Hour,Min,Sec,U\n${every(5, (t, y) => [t.h, t.m, t.s, y])}`, 5, "s");
  });

  test("times with no leading zeros, or with no colons", () => {
    expectSeries(
      every(5, (t, y) => `${t.h}:${t.m}:${t.s},${y}`),
      5,
      "s",
    );
    expectSeries(
      every(5, (t, y) => `${t.h}${pad(t.m)}${pad(t.s)},${y}`),
      5,
      "s",
    );
    expectGuess(
      "No heading says",
      every(900, (t, y) => `${t.doy} ${t.h}${pad(t.m)} ${y}`),
      15,
      "minute",
    );
    expectSeries(
      rows((j, y) => ["2020-01-01", 25 * j, y]),
      25,
      "",
    );
  });

  test("a few wide records are not read along their rows", () => {
    const values = VALUES.slice(0, 3);
    const text = rows((j, y) => `77 20200101 ${100 * j} -111.2 32.2 ${y} 0 C 0 5`, values);
    expectSeries(text, 1, "hour", values);
  });

  test("small measurements are not taken into the date", () => {
    const small = VALUES.map((y) => Math.round(y) - 12);
    const table = (heading, date) => `${heading}\n${rows((j, y) => [date(j), y, 99 - y], small)}`;
    expectSeries(
      table("hour,min,max", (j) => j % 24),
      1,
      "hour",
      small,
    );
    expectSeries(
      table("year,days,x", (j) => 1950 + j),
      1,
      "year",
      small,
    );
    expectGuess(
      "No heading says",
      table("", (j) => instantAt(86_400 * j).iso.slice(0, 10)),
      1,
      "day",
      small,
    );
  });
});

describe("counters, clocks and labels are never the signal", () => {
  test.each(
    cases({
      "Unix milliseconds": `timestamp,a\n${rows((j, y) => [1.65e12 + 20 * j, y])}`,
      "Unix microseconds with no heading": rows((j, y) => [1.65e15 + 20_000 * j, y]),
      "two clocks": `time,seconds_elapsed,z\n${rows((j, y) => [`${1.7e12 + 20 * j}000000`, j / 50, y])}`,
      "a counter after the clock": `t [s];Paket;U\n${rows((j, y) => [comma(j / 50), (j + 3) % 16, comma(y)].join(";"))}`,
      "a coarse and a fine clock": `Uhrzeit,Laufzeit_s,U\n${rows((j, y) => [`10:00:0${Math.floor(j / 50)}`, j / 50, y])}`,
      "a counter with a unit of its own": `t,RECORD,a\ns,RN,V\n${rows((j, y) => [j / 50, j, y])}`,
      "a counter in twos": `t (s),Nr,a\n${rows((j, y) => [j / 50, 100 + 2 * j, y])}`,
      "a device's number": `time_s,device_id,status,a\n${rows((j, y) => [j / 50, 7, j % 5 ? 0 : 2, y])}`,
      "a clock at the end": `a,b,c,elapsedSeconds,marker\n${rows((j, y) => [y, OTHER[j], OTHER[j], j / 50, +(j === 9)])}`,
    }),
  )("%s", (_, text) => {
    expectSeries(text, 0.02, "s");
  });

  test("a clock that no heading names is passed over in the preview", () => {
    const text = `Aika (s),Kesto,Arvo\n${rows((j, y) => [j / 50, 500 + 20 * j, y])}`;
    expectGuess("Passed over “Kesto” (a clock)", text, 0.02, "s");
  });

  test("microseconds that turn over with the seconds", () => {
    const at = (j) => 998_000 + 50 * j;
    const text = rows((j, y) => [14, 7, 52 + Math.floor(at(j) / 1e6), at(j) % 1e6, y]);
    expectSeries(text, 5e-5, "s");
  });

  test("but a measurement may rise steadily", () => {
    const ramp = VALUES.map((_, j) => j / 4);
    for (const heading of ["x", "Position (m)", "Temperature", "Weg"]) {
      const text = `t (s),${heading},v\n${rows((j, y) => [j / 10, y, OTHER[j]], ramp)}`;
      expectGuess("nearly a ramp", text, 0.1, "s", ramp);
    }
  });

  test("what is passed over is named", () => {
    const { notes } = open(`t,depth,n,U\n${rows((j, y) => [j / 2, 5, j, y])}`);
    expect(notes).toBe("Passed over “depth” (constant) and “n” (a counter).");
  });

  test("a gauge may be still for longer than the rows that are looked at", () => {
    const rain = Array.from({ length: 2500 }, (_, j) => (j > 2200 ? j % 5 : 0));
    expectSeries(`t,rain,U\n${rows((j, y) => [j, y, Math.sin(j)], rain)}`, 1, "", rain);
  });
});

describe("a table of years by months", () => {
  const years = (format) =>
    [0, 1, 2, 3, 4].map((k) => format(1990 + k, VALUES.slice(12 * k, 12 * k + 12)));
  const table = (separator) => years((Y, ys) => [Y, ...ys, 20.1].join(separator)).join("\n");

  test.each(
    cases({
      ...Object.fromEntries(
        cases(MONTHS).map(([language, names]) => [
          language,
          `Y;${names.replaceAll(" ", ";")};∑\n${table(";")}`,
        ]),
      ),
      numbered: `Year,1,2,3,4,5,6,7,8,9,10,11,12,Mean\n${table(",")}`,
      "no heading over the years": `${MONTHS.English} ANN\n${table("  ")}`,
      "newest first": `Year ${MONTHS.English}\n${years((Y, ys) => [Y, ...ys].join(" "))
        .reverse()
        .join("\n")}`,
      "columns in another order": `${MONTHS.English.split(" ").reverse()},Year\n${years((Y, ys) => [...ys.reverse(), Y]).join("\n")}`,
      "a label first": `PARAMETER,YEAR,${MONTHS.English.split(" ")}\n${years((Y, ys) => ["T2M", Y, ...ys]).join("\n")}`,
      "a year that has not begun": `Year,${MONTHS.English.split(" ")},Ann\n${table(",")}\n1995${",***".repeat(13)}`,
    }),
  )("opens as the monthly series: %s", (_, text) => {
    expect(expectSeries(text, 1 / 12, "year").start).toBe(1990);
  });

  test.each(
    cases({
      "a language that is not known": `Vuosi tammi helmi maalis huhti touko kesä heinä elo syys loka marras joulu ka\n${table(" ")}`,
      "no headings": table("\t"),
      "the range of years above and a code below": ` 1990 1995\n${years((Y, ys) => [Y, ...ys].join(" ")).join("\n")}\n1995${" -99.99".repeat(12)}\n -99.99\n An index`,
    }),
  )("is shown as that in the preview: %s", (_, text) => {
    expect(expectGuess("January to December", text, 1 / 12, "year").start).toBe(1990);
  });

  test.each(["", "********  ***** 1995", "    1995"])(
    "keeps the months of a year that is not over: %j",
    (rest) => {
      const text = `Year ${MONTHS.English} Ann\n${table(" ")}\n1995 21 22${rest}`;
      expectSeries(text, 1 / 12, "year", [...VALUES, 21, 22]);
    },
  );

  test("or as water years, from October", () => {
    const text = `WY Oct Nov Dec ${MONTHS.English.slice(0, 35)} Total\n${table(" ")}`;
    expect(expectSeries(text, 1 / 12, "year").start).toBe(1990.75);
  });

  test("still gives a single column on request", () => {
    const march = VALUES.filter((_, j) => j % 12 === 2);
    expectSeries(`Year ${MONTHS.English} Ann\n${table(" ")}`, 1, "year", march, { signal: 3 });
  });

  test("or by quarters", () => {
    const lines = VALUES.slice(0, 15).map((_, k) => [2001 + k, ...VALUES.slice(4 * k, 4 * k + 4)]);
    expectSeries(`Year,Qtr1,Qtr2,Qtr3,Qtr4\n${lines.join("\n")}`, 0.25, "year");
  });

  test("is not twelve different quantities", () => {
    const text = `year,${[..."abcdefghijkl"]}\n${rows((j, y) => [1950 + j, ...wave(12).map((_, k) => y * 10 ** k)])}`;
    expectSeries(text, 1, "year");
  });
});

describe("several series in one table", () => {
  const line = (j, site) => [instantAt(86_400 * j).iso, site, (site === "A" ? VALUES : OTHER)[j]];

  test.each(
    cases({
      interleaved: rows((j) => `${line(j, "A")}\n${line(j, "B")}`),
      stacked: `${rows((j) => line(j, "A"))}\n${rows((j) => line(j, "B"))}`,
    }),
  )("are told apart when %s", (_, text) => {
    const samples = mend(`date,site,level\n${text}`, "belongs to another series", "Only “B”");
    expect(samples).toMatchObject({ values: OTHER, interval: 1, axisUnit: "day" });
  });
});

test("the preview shows what was made of each row and column", () => {
  const text = `Run 7\nNo,t (s),U,note\n${rows((j, y) => [j + 1, j / 2, y, "ok"])}`;
  const { columns, rows: shown } = read(text).reading.preview;
  expect(columns.map(({ title, role, use }) => [title, role, use])).toEqual([
    ["No", "counter", undefined],
    ["t (s)", "clock", "axis"],
    ["U", "measurement", "signal"],
    ["note", "label", undefined],
  ]);
  expect(shown.slice(0, 3)).toEqual([
    { line: 1, use: "skipped", cells: "Run 7" },
    { line: 2, use: "headings", cells: ["No", "t (s)", "U", "note"] },
    { line: 3, use: "data", cells: ["1", "0", "20", "ok"] },
  ]);
});
