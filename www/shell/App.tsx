import { useErrorBoundary, useLayoutEffect } from "preact/hooks";
import { IconButton } from "../common/controls.tsx";
import { modal } from "../common/Dialog.tsx";
import { reason } from "../common/messages.ts";
import { route } from "../common/route.ts";
import { isPhone, theme, toggleTheme } from "../common/theme.ts";
import { UndoButtons } from "../common/Undo.tsx";
import { Intake } from "../data/ui/Intake.tsx";
import { Messages } from "./Messages.tsx";
import { Share } from "./Share.tsx";
import { VIEWS, type View } from "./views.ts";
import "./shell.css";

function Header({ view }: { view: View }) {
  const dark = theme.value === "dark";
  return (
    <header class="masthead">
      <h1>
        <svg viewBox="0 0 32 32" aria-hidden="true">
          <rect width="32" height="32" rx="7" />
          <path d="M6 23C10 15 12 9 16 9s6 6 10 14" />
        </svg>
        Halfwave
      </h1>
      <nav aria-label="Views">
        {VIEWS.map(({ id, title }) => (
          <a key={id} href={`#${id}`} aria-current={id === view.id ? "page" : undefined}>
            {title}
          </a>
        ))}
      </nav>
      {view.idea && <p class="idea">{view.idea}</p>}
      <div class="masthead-actions">
        {!isPhone.value && (
          <div class="undo-dock">
            <UndoButtons floats />
          </div>
        )}
        <Share view={view} />
        <IconButton
          icon={dark ? "sun" : "moon"}
          label={`Switch to the ${dark ? "light" : "dark"} theme`}
          onClick={toggleTheme}
        />
      </div>
    </header>
  );
}

/** Keeps a view's failure from taking the rest of the page with it. */
function Guarded({ view }: { view: View }) {
  const [thrown, retry] = useErrorBoundary((caught) => console.error(caught));
  if (thrown === undefined) return <view.component />;
  return (
    <div class="panel">
      <p role="alert">This view stopped: {reason(thrown)}</p>
      <p>
        <button type="button" onClick={retry}>
          Try again
        </button>
      </p>
    </div>
  );
}

export function App() {
  const { view: id, embed } = route.value;
  const view = VIEWS.find((known) => known.id === id) ?? VIEWS[0];
  useLayoutEffect(() => {
    document.title = `${view.title} · Halfwave`;
  }, [view]);
  return (
    <div class={embed === undefined ? "page" : "page embedded"}>
      {embed === undefined && <Header view={view} />}
      <Messages />
      <main class="stack">
        {embed !== undefined && <h1 class="visually-hidden">Halfwave</h1>}
        <Guarded key={view.id} view={view} />
      </main>
      {(embed !== undefined || isPhone.value) && <UndoButtons floats />}
      <Intake />
      {modal}
    </div>
  );
}
