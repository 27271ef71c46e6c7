/** The address's fragment: `#view/chapter/scene?embed=panel&v=1&s=state`, or just its start. */
import { signal } from "@preact/signals";

export interface Route {
  view: string;
  /** The part that is open, in a view that shows one at a time. The first if left out. */
  chapter?: string;
  /** The place within that part. */
  scene?: string;
  /** The one panel to show, without the page around it. */
  embed?: string;
}

export interface Fragment extends Route {
  version?: string;
  state?: string;
}

export const route = signal<Route>({ view: "explore" });

export function parseFragment(hash: string): Fragment {
  const parts = /^#?\/?([^?/]*)\/?([^?/]*)\/?([^?]*)\??(.*)$/s.exec(hash) as string[];
  const [, view = "explore", chapter, scene, query] = parts.map((part) => part || undefined);
  const parameters = new URLSearchParams(query);
  const [embed, version, state] = ["embed", "v", "s"].map(
    (key) => parameters.get(key) ?? undefined,
  );
  return { view, chapter, scene, embed, version, state };
}

/** The part of the fragment before its query. */
export function formatPlace({ view, chapter, scene }: Route): string {
  return [view, chapter, scene].filter(Boolean).join("/");
}

export function formatFragment(fragment: Fragment): string {
  const { embed, version, state } = fragment;
  const given = Object.entries({ embed, v: version, s: state }).filter(([, value]) => value);
  const query = given.map(([key, value]) => `${key}=${value}`).join("&");
  return `#${formatPlace(fragment)}${query && `?${query}`}`;
}

/** The whole address of this page at a fragment. */
export function addressOf(fragment: Fragment): string {
  return location.href.split("#")[0] + formatFragment(fragment);
}
