/** Keeps the address and the page in agreement. */
import { reason, showError } from "../common/messages.ts";
import {
  addressOf,
  type Fragment,
  formatPlace,
  parseFragment,
  type Route,
  route,
} from "../common/route.ts";
import { decodeLink } from "../state/link.ts";
import { adoptWork } from "../state/work.ts";
import { VIEWS } from "./views.ts";

/** Marks the entries of the browser's history that have been seen, so that Back opens no link twice. */
const OPENED = "opened";

/** Whether the address holds the very state that is shown. */
let holdsState = false;
/** The fragment that the page is at. */
let followed = location.hash;

// Following a link to the present address wipes the entry's mark, and is no `hashchange`.
addEventListener("popstate", () => location.hash === followed && history.replaceState(OPENED, ""));

export function showInAddress(fragment: Fragment): void {
  // In a `srcdoc` frame, a bare fragment would be taken as part of the outer page's address.
  history.replaceState(OPENED, "", addressOf(fragment));
  followed = location.hash;
  holdsState = fragment.state !== undefined;
}

/** Once the state has changed, a link left in the address would not be to the work in sight. */
export function dropStaleLink(): void {
  // An embed keeps its link: reloading it should bring back what the teacher set up.
  if (holdsState && route.peek().embed === undefined) showInAddress(route.peek());
}

/** Shows a move that a view made by itself, such as to its next step. Back passes over those. */
export function showRoute(shown: Route): void {
  const inAddress = parseFragment(location.hash);
  const isSameView =
    shown.view === inAddress.view && (shown.embed ?? inAddress.embed) === undefined;
  if (isSameView && formatPlace(shown) !== formatPlace(inAddress)) showInAddress(shown);
}

function checkPart(whole: string, noun: string, id: string | undefined, known: string[]): void {
  if (id === undefined || known.includes(id)) return;
  if (known.length === 0) throw new Error(`${whole} has no ${noun}s`);
  throw new Error(`${whole} has no ${noun} called “${id.slice(0, 40)}”, only ${known.join(", ")}`);
}

/**
 * Goes where the address says, and opens the state in it. A bad one is reported and ignored.
 * A link that has been opened before is opened again only if `mayReopen`.
 */
export async function followAddress(mayReopen: boolean): Promise<void> {
  const { hash } = location;
  const { view: id, chapter, scene, embed, version, state } = parseFragment(hash);
  const isLink = version !== undefined || state !== undefined;
  const hasState = isLink && (mayReopen || history.state !== OPENED);
  history.replaceState(OPENED, "");
  followed = hash;
  holdsState = false;
  try {
    const linked = hasState ? await decodeLink(version, state) : undefined;
    if (location.hash !== hash) return;
    const view = VIEWS.find((known) => known.id === id);
    if (view === undefined) throw new Error(`this page has no view called “${id.slice(0, 40)}”`);
    const { title, chapters = {}, panels } = view;
    checkPart(title, "chapter", chapter, Object.keys(chapters));
    checkPart(`${id}/${chapter}`, "scene", scene, chapters[chapter ?? ""] ?? []);
    checkPart(title, "panel", embed, Object.keys(panels));
    if (hasState) adoptWork(linked, "the link");
    const asked = { view: id, chapter, scene, embed };
    route.value = view.locate?.(asked) ?? asked;
    // Back must find the same scene here, whatever the state is by then.
    if (route.peek().scene !== scene) showInAddress({ ...route.peek(), version, state });
    holdsState = isLink;
    if (!hasState) dropStaleLink();
  } catch (thrown) {
    showError(`This link could not be opened: ${reason(thrown)}. Your work is unchanged.`);
    showInAddress(route.peek());
  }
}
