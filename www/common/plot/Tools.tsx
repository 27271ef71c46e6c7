import { IconButton } from "../controls.tsx";
import type { IconName } from "../Icon.tsx";
import { Menu } from "../Menu.tsx";
import { enlarged } from "./enlarge.ts";
import type { Format } from "./save.ts";

interface ToolsProps {
  id: string;
  title: string;
  isEnlarged: boolean;
  /** A part of a larger figure has no room for a row of icons, and has a menu. */
  isPart: boolean;
  onTable?(): void;
  onSave(format: Format): void;
}

/** What can be done with any figure. */
export function Tools({ id, title, isEnlarged, isPart, onTable, onSave }: ToolsProps) {
  const all: [IconName, string, (() => void) | undefined][] = [
    ["table", "Table of values", onTable],
    ["picture", "Save as PNG", () => onSave("png")],
    ["download", "Save as SVG", () => onSave("svg")],
    isEnlarged
      ? ["close", "Close enlarged view", () => (enlarged.value = undefined)]
      : ["enlarge", "Enlarge", () => (enlarged.value = id)],
  ];
  const tools = all.flatMap(([icon, label, run]) => (run ? [{ icon, label, run }] : []));
  if (isPart) return <Menu label={`Tools: ${title}`} icon="more" actions={tools} />;
  return (
    <>
      {tools.map(({ icon, label, run }, i) => (
        <IconButton key={i} icon={icon} label={`${label}: ${title}`} onClick={run} />
      ))}
    </>
  );
}
