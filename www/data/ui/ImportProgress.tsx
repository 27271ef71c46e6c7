import { cancelImport, job } from "../importing.ts";

export function ImportProgress() {
  if (job.value === undefined) return null;
  const { name, progress } = job.value;
  return (
    <section class="import-progress floating" aria-label="Import">
      <span>Reading {name}</span>
      {/* With no value the bar is indeterminate, as suits unpacking and decoding. */}
      <progress key={progress > 0} aria-label={`Reading ${name}`} value={progress || undefined} />
      <button type="button" onClick={cancelImport}>
        Cancel
      </button>
    </section>
  );
}
