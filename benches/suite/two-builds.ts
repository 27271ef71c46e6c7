/** The job in which two builds of Halfwave take turns. */
import { type Host, PFFFT } from "./host.ts";
import { loadPffft } from "./peers.ts";
import { takeTurns } from "./race.ts";
import type { TaskRow } from "./tasks.ts";

export interface PairedRow {
  title: string;
  /** Nanoseconds a call, for each build. */
  tasks: { label: string; times: number[] }[];
}

/** `bundles` are the paths of tasks.ts as bundled with each build. */
export default async function compare(
  host: Host,
  { bundles, only }: { bundles: string[]; only: string },
): Promise<PairedRow[]> {
  const pffft = await loadPffft(await host.read(`${PFFFT}.wasm`));
  const builds: TaskRow[][] = [];
  for (const bundle of bundles) {
    builds.push((await import(await host.address(bundle))).default(pffft, only));
  }
  return builds[0].map(({ title, tasks }, row) => ({
    title,
    tasks: tasks.map(({ label, code }, task) => {
      const runners = builds.map((rows) => rows[row].tasks[task].start());
      const times = takeTurns(runners, code);
      for (const runner of runners) runner.dispose?.();
      return { label, times };
    }),
  }));
}
