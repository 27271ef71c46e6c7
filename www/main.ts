// The built page has one script, which is also its workers. The imports are dynamic so that each
// side runs only its own modules.
import { type Job, serve } from "./common/jobs/job.ts";
import { launch } from "./shell/launch.ts";

if (typeof document === "undefined") {
  const jobs = import.meta.glob<Job>("./**/*.job.ts", { import: "default" });
  const path = Object.keys(jobs).find((known) => known.endsWith(`/${self.name}.job.ts`));
  // An error event, unlike a rejected promise, reaches the page.
  jobs[path as string]().then(serve).catch(reportError);
} else {
  launch(async () => (await import("./shell/start.tsx")).start());
}
