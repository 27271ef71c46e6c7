import { describe, expect, test } from "vitest";
import { open, read } from "./read.js";
import { comma, expectGuess, expectSeries, OTHER, rows, VALUES } from "./series.js";

const lone = rows((_, y) => y);
const counted = rows((j, y) => [j, y, OTHER[j]]);

describe("a rate or an interval above the data", () => {
  const statements = [
    "# Sample rate: 250 Hz",
    "%Sample Rate = 250.0 Hz",
    "// Update Rate: 250.0Hz",
    "Sampling frequency (Hz),250",
    "SampleRate,250,Hz",
    "sample_rate_hz: 250",
    '# {"device": "x1", "sampling rate": 250, "channels": 2}',
    "fs=0.25 kHz",
    "Sample Rate,250 hertz",
    "Recorded by a bench amplifier, sampled at 250 Hz.",
    "STATION X1, 250 sps, counts",
    "250 samples per second",
    "Samples per second,250",
    "# 250 Hz sampling",
    "wf_increment,0.004",
    "Measuring interval: 4 ms",
    "Abtastrate [Hz];250",
    "Fréquence d'échantillonnage : 250 Hz",
    "Frecuencia de muestreo: 250",
    "Частота дискретизации: 250 Гц",
    "サンプリング周波数,250Hz",
    "采样率：250",
    "# SAMP_FREQ = 250",
    "Acq. rate: 250",
    "fsamp=250",
    "SAMPLES_PER_SEC: 250",
    "SmpInt: 4 ms",
    "Sample Interval,4.0e-03",
    "Interval=\t0.004 s",
    "Sampling period: 4 ms",
    "Abtastintervall: 0,004 s",
    "dt = 1/250",
    "4 msec/sample",
    "Time step (us): 4000",
    "Sample rate: 1 GSa/s\nXIncrement,4e-3",
  ];
  test.each(statements)("%j", (statement) => {
    expectSeries(`${statement}\nn,a,b\n${counted}`, 0.004, "s");
    expectSeries(`${statement}\n${lone}`, 0.004, "s");
    for (const separator of " ;\t")
      expectSeries(`${statement}\n${rows((j, y) => j + separator + y)}`, 0.004, "s");
  });

  test.each([
    ["Logging interval: 00:10:00", 600, "s"],
    ["Sample rate: 15 min", 15, "minute"],
    ["Sample rate: 24 per day", 1 / 24, "day"],
    ["Sample rate: 44,100 Hz", 1 / 44_100, "s"],
    ["Step: 0.5 mm", 0.5, "mm"],
  ])("%j", (statement, step, unit) => {
    expectSeries(`${statement}\n${lone}`, step, unit);
  });

  test.each(["Flow rate 5 mL/min", "Sample time: 10:20:30", "Sample rate: 0"])(
    "is not %j",
    (statement) => {
      expectSeries(`${statement}\n${lone}`, 1, "");
    },
  );

  test.each(["Heart rate: 50", "Filter: 50 Hz notch", "CLK_FREQ=50", "Näyteväli: 20 ms"])(
    "is offered and not taken from %j",
    (statement) => {
      const text = `${statement}\n${lone}`;
      expectGuess("may give the spacing", text, 1, "");
      expectSeries(text, 0.02, "s", VALUES, read(text).reading.offers[0].choices);
    },
  );

  test.each(["60 0.005", "Pier\n60\n0.005", "Pier\n60,0.005"])(
    "is the number beside a count: %j",
    (above) => {
      expectGuess("did not look like samples", `${above}\n${lone}`, 0.005, "s");
    },
  );

  test("gives way to a clock, and shows its unit", () => {
    expectSeries(`Sample rate: 250 Hz\nt (s),U\n${rows((j, y) => [j / 2, y])}`, 0.5, "s");
    expectSeries(`Sample rate: 250 Hz\ntime,U\n${rows((j, y) => [4 * j, y])}`, 4, "ms");
  });

  test("holds for a counter that starts again, and for a single row", () => {
    expectSeries(`# rate: 250\n${rows((j, y) => [(j + 5) % 8, y])}`, 0.004, "s");
    expectSeries(`Sample rate,250\n${VALUES}`, 0.004, "s");
  });

  test("with a count, makes several numbers a line one list", () => {
    const lines = VALUES.join("  ").replace(/((\S+ +){5})/g, "$1\n");
    expectSeries(`Strong motion, in g\nNPTS=   60, DT=   .0100 SEC\n${lines}`, 0.01, "s");
    expectSeries(`SERIES X, 60 samples, 40 sps, FLOAT\n${lines}`, 0.025, "s");
  });
});

describe("the numbers of settings are never samples", () => {
  test.each(
    Object.entries({
      "a block with a value for each channel": `Channels\t2\nSamples\t60\t60\nX0\t0,0\t0,0\nDelta_X\t0,002\t0,002\nX_Value\tA\tB\tComment\n${rows((j, y) => `\t${comma(y)}\t${comma(OTHER[j])}`)}`,
      "the same with no headings": `"BlockSize",60,60\n"HResolution",2e-3,2e-3\n"HUnit","s","s"\n${rows((_, y) => `,${y}`)}`,
      "more settings than samples": `${rows((j) => `Option ${j},${j % 7}`)}\n${rows((j) => `Gain ${j},1`)}\nTime (s),U\n${rows((j, y) => [j / 500, y])}`,
      "named in the row above": `Points,Rate\n60,500\nCH1,CH2\n${rows((j, y) => [y, OTHER[j]])}`,
      "each under its name": `Sample rate\n500\nData\n${lone}`,
      "in the headings": `X,CH1,Start,Increment,\nSequence,Volt,-1e-2,2e-3\n${rows((j, y) => `${j},${y},`)}`,
      "after the headings": `CH1V,t0 = -0.01s, tInc = 2e-03,\n${rows((_, y) => `${y},,`)}`,
      "to the left": rows(
        (j, y) =>
          `${["Record Length,60", "Sample Interval,2e-3", "Horizontal Units,s"][j] ?? ","},,${j / 500},${y},`,
      ),
      "to the right": `U,,\n${rows((j, y) => `${y},${["Gain,4", "Sample rate,500"][j] ?? ","}`)}`,
      "to the right, under their names": `n,U,Interval\n${rows((j, y) => (j ? [j, y] : [j, y, 0.002]))}`,
    }),
  )("%s", (_, text) => {
    expectSeries(text, 0.002, "s");
  });
});

describe("names and units", () => {
  const timed = rows((j, y) => [j / 2, y]);

  test.each([
    ["Time (s) Run #1", "s"],
    ["Latest: Time [ms] set 2", "ms"],
    ["Zeit in Sekunden", "s"],
    ["t/min", "minute"],
    ["elapsedMillis", "ms"],
    ["時間（秒）", "s"],
    ["Время [мс]", "ms"],
    ["wavelength_nm", "nm"],
    ["Horizontal Units,us\nTIME", "µs"],
    ["X Unit: ms\nX", "ms"],
    ["Zeiteinheit,ms\nZeit", "ms"],
    ["Units,ms,V\nTime", "ms"],
    ['@ xaxis label "Time (ps)"\nX', "ps"],
  ])("the axis %j is in %s", (heading, unit) => {
    expectSeries(`${heading},U\n${timed}`, 0.5, unit);
  });

  test.each([
    ["X,CH2\nSecond,Volt", "CH2 (Volt)"],
    ["x-axis,1\nsecond,Volt", "1 (Volt)"],
    ["Source,CH3\nModel,S1\nSecond,Volt", "CH3 (Volt)"],
    ["Vertical Units,V\nTIME,CH1", "CH1 (V)"],
    ["'Elapsed time','MLII'\n'seconds','mV'", "MLII (mV)"],
    ['"TOA5","site"\n"TIMESTAMP","AirT"\n"TS","Deg C"\n"","Avg"', "AirT (Deg C)"],
    ["Station,Oslo\nYear,Count", "Count"],
    ["Y_Unit_Label,Newtons\nX_Value,Hammer (Trigger)", "Hammer (Newtons)"],
    ["Y_Unit_Label,g\nX_Value,F", "F (g)"],
    ["Bench,north\nt,F", "F"],
    ["Temp(C)", "Temp (C)"],
    ["Range,10\nGain,2", "Value"],
  ])("the signal under %j is %s", (headings, valueName) => {
    expect(open(`${headings}\n${timed}`)).toMatchObject({ values: VALUES, valueName });
  });

  test.each([
    ["Temp(C),Pressure(kPa)", ",", "x"],
    ["Temp(C) Pressure(kPa)", " ", "x"],
    ["Time,Temp(C)", ",", "Time"],
    ["Run time  Temp (C)  Air pressure", "  ", "Run time"],
  ])("headings %j stand over their own columns", (headings, separator, axisName) => {
    const text = `${headings}\n${rows((j, y) => [j / 4, y, OTHER[j]].join(separator))}`;
    expect(open(text)).toMatchObject({
      values: VALUES,
      valueName: "Temp (C)",
      axisName,
      axisUnit: "",
    });
  });

  test("headings that come again are skipped", () => {
    expectSeries(`t,U\n${timed.replace("\n15,", "\nt,U\n15,")}`, 0.5, "");
  });
});

describe("label:value lines", () => {
  test.each(
    Object.entries({
      commas: (j, y) => `temp:${y},hum:${OTHER[j]}`,
      "blanks and equals signs": (j, y) => `temp = ${y} hum = ${OTHER[j]}`,
      units: (j, y) => `temp: ${y} *C\tRel humidity: ${OTHER[j]} %`,
      "decimal commas": (j, y) => `temp=${comma(y)};hum=${comma(OTHER[j])}`,
      "one a line": (j, y) => `>temp:${y}\n>hum:${OTHER[j]}`,
      "one label": (_, y) => `temp: ${y}`,
      "a field that comes and goes": (j, y) => `${j % 9 ? "" : "bat:3.7 "}temp:${y}`,
    }),
  )("%s", (_, format) => {
    expect(expectSeries(`Booting v1.2\n${rows(format)}`, 1, "").valueName).toMatch(/^temp/);
  });

  test("with a clock or a stated rate", () => {
    expectSeries(
      rows((j, y) => `ms:${20 * j} 温度:${y}`),
      20,
      "ms",
    );
    expectSeries(
      rows((j, y) => `10:00:${j < 10 ? 0 : ""}${j}.500 -> a:${y},b:1`),
      1,
      "s",
    );
    expectSeries(`Sample rate: 50 Hz\n${rows((_, y) => `a:${y}`)}`, 0.02, "s");
  });

  test("but not a table with a remark of that form", () => {
    expectSeries(
      rows((j, y) => [j, y, `id=${j % 3}`]),
      1,
      "",
    );
  });
});

describe("text that is not UTF-8", () => {
  // The headings' bytes are from Python's codecs.
  test.each([
    ["Shift JIS", "水位", "8e9e8d8f2c908588ca"],
    ["Shift JIS", "ひずみ", "4e6f2c82d082b882dd"],
    ["EUC-JP", "気温", "c6fcc9d52cb5a4b2b9"],
    ["GBK", "电压", "cab1bce42cb5e7d1b9"],
    ["GBK", "浓度", "d0f2bac52cc5a8b6c8"],
    ["Big5", "溫度", "aec9b6a12cb7c5abd7"],
    ["EUC-KR", "평균기온", "b3afc2a52cc6f2b1d5b1e2bfc2"],
    ["Windows-1251", "Напряжение", "c2f0e5ecff2ccde0eff0ffe6e5ede8e5"],
    ["Windows-1252", "Température °C", "447572e9652c54656d70e972617475726520b043"],
    ["Windows-1252", "Größe", "5a6569742c4772f6df65"],
  ])("%s %s", (name, valueName, hex) => {
    const bytes = Buffer.concat([
      Buffer.from(hex, "hex"),
      Buffer.from(`\n${rows((j, y) => [j, y])}`),
    ]);
    expect(open(bytes)).toMatchObject({
      values: VALUES,
      valueName,
      notes: expect.stringContaining(name),
    });
  });

  test("CR CR LF is one line end", () => {
    expect(open(`U\n${lone}\n`.replaceAll("\n", "\r\r\n"))).toMatchObject({
      values: VALUES,
      notes: "",
    });
  });
});
