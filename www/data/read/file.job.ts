/** Reading one file, off the main thread. */
import type { Job } from "../../common/jobs/job.ts";
import { readBytes } from "./index.ts";
import type { Choices } from "./reading.ts";

export default {
  name: "file",
  start: (progress) => ({
    read: (content: ArrayBuffer, choices: Choices) =>
      readBytes(new Uint8Array(content), choices, progress),
  }),
} satisfies Job;
