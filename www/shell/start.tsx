import "./styles/theme.css";
import "./styles/base.css";
import "./styles/print.css";
import { render } from "preact";
import { forgetSteps } from "../common/history.ts";
import { confirmation } from "../common/messages.ts";
import { parseFragment, route } from "../common/route.ts";
import { token } from "../common/theme.ts";
import { listenForUndo } from "../common/Undo.tsx";
import { hasWork } from "../state/registry.ts";
import { keepForReload } from "../state/reload.ts";
import { App } from "./App.tsx";
import { dropStaleLink, followAddress, showRoute } from "./address.ts";

let keeping: Promise<void> | undefined;

async function arrive(isFirst: boolean): Promise<void> {
  // Embeds on one page would share their storage, and overwrite each other's state.
  if (parseFragment(location.hash).embed === undefined) keeping ??= keepForReload(dropStaleLink);
  await keeping;
  const isFresh = isFirst && !(keeping && hasWork());
  await followAddress(isFresh);
  if (!isFresh) return;
  // A link that replaced nothing is where the work begins.
  forgetSteps();
  confirmation.value = undefined;
}

export async function start(): Promise<void> {
  addEventListener("hashchange", () => arrive(false));
  await arrive(true);
  route.subscribe(showRoute);
  listenForUndo();
  // A canvas does not redraw its text when a font arrives.
  await document.fonts.load(`12px ${token("font")}`).catch(() => {});
  render(<App />, document.getElementById("app") as HTMLElement);
}
