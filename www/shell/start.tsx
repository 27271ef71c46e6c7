import "../styles/theme.css";
import "../styles/base.css";
import { render } from "preact";
import { token } from "../common/theme.ts";
import { parseFragment, route } from "../state/route.ts";
import { App } from "./App.tsx";

export async function start(): Promise<void> {
  const follow = () => {
    route.value = parseFragment(location.hash);
  };
  addEventListener("hashchange", follow);
  follow();
  // A canvas does not redraw its text when a font arrives.
  await document.fonts.load(`12px ${token("font")}`).catch(() => {});
  render(<App />, document.getElementById("app") as HTMLElement);
}
