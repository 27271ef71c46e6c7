import { expect, test } from "vitest";
import { read } from "./read.js";

test.each([
  ["%PDF-1.7", "a PDF"],
  ["\x89PNG\r\n", "a picture"],
  ["\xd0\xcf\x11\xe0", "Save it as .xlsx or CSV"],
  ["\x01\x02\x03\x04\x05\x06\x07 1 2", "It is not text"],
  [`${"Probe 1 2 3\n".repeat(400)}${"\x01\x9a\x80?\x11".repeat(400)}`, "Export it as CSV"],
])("names a file that it cannot read: %#", (start, message) => {
  expect(read(Buffer.from(start, "latin1")).message).toContain(message);
});
