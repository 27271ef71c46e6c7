import { type ComponentChildren, createContext } from "preact";
import { useState } from "preact/hooks";
import { route } from "./route.ts";
import "./panel.css";

interface PanelProps {
  /** Names the panel in embed links, so it must never change. List it in shell/views.ts. */
  id: string;
  title: string;
  /** A sentence beside the title. */
  lead?: ComponentChildren;
  /** Controls at the far end of the title's row. */
  controls?: ComponentChildren;
  children: ComponentChildren;
}

/** What a panel offers the figures in it. */
export const InPanel = createContext<{
  /** An enlarged figure borrows these, and the panel leaves them out meanwhile. */
  controls?: ComponentChildren;
  setLent(lent: boolean): void;
  /** Where the panel's main figure puts its tools. */
  toolsPlace?: HTMLElement | null;
}>({ setLent() {} });

/** A titled card: the unit that views are made of, and that an embed shows alone. */
export function Panel({ id, title, lead, controls, children }: PanelProps) {
  const [lent, setLent] = useState(false);
  const [toolsPlace, setToolsPlace] = useState<HTMLElement | null>(null);
  const { embed } = route.value;
  if (embed !== undefined && embed !== id) return null;
  return (
    <section class="panel" aria-labelledby={`${id}-title`} data-panel={id}>
      <div class="panel-head">
        <h2 id={`${id}-title`}>{title}</h2>
        {lead && <p class="panel-lead">{lead}</p>}
        {controls && !lent && <div class="row panel-controls">{controls}</div>}
        <div class="panel-tools" ref={setToolsPlace} />
      </div>
      <InPanel.Provider value={{ controls, setLent, toolsPlace }}>{children}</InPanel.Provider>
    </section>
  );
}
