import type { ComponentChildren } from "preact";
import { useState } from "preact/hooks";
import { CopyButton } from "../../common/CopyButton.tsx";
import { Segmented } from "../../common/controls.tsx";
import { Dialog } from "../../common/Dialog.tsx";
import { MOST_INLINE, SAMPLES_FILE } from "../snippet.ts";

interface CodeDialogProps {
  javascript(): string;
  scipy(): string;
  /** The number of samples that the program works on. */
  count: number;
  /** What the program does. */
  children: ComponentChildren;
}

export function CodeDialog({ javascript, scipy, count, children }: CodeDialogProps) {
  const [language, setLanguage] = useState("javascript");
  const code = (language === "scipy" ? scipy : javascript)();
  return (
    <Dialog title="Copy as code">
      <div class="row">
        <Segmented<string>
          label="Language"
          value={language}
          onChange={setLanguage}
          options={[
            ["javascript", "JavaScript"],
            ["scipy", "SciPy"],
          ]}
        />
        <CopyButton key={language} label="Copy code" text={code} />
      </div>
      <p class="note">
        {children}{" "}
        {count > MOST_INLINE && `It reads ${SAMPLES_FILE}, which “Export samples” saves.`}
      </p>
      {/* biome-ignore lint/a11y/noNoninteractiveTabindex: the keyboard must be able to scroll it */}
      <pre class="snippet" tabIndex={0}>
        {code}
      </pre>
    </Dialog>
  );
}
