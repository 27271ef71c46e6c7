/** The light or dark theme, and its colours for code that paints on a canvas. */
import { computed, effect, type ReadonlySignal, signal } from "@preact/signals";

/** The names of the colour tokens in shell/styles/theme.css. */
export type Colour =
  | "fourier"
  | "sine"
  | "cosine1"
  | "cosine2"
  | "ink"
  | "muted"
  | "faint"
  | "border"
  | "grid"
  | "wash"
  | "surface"
  | "accent"
  | "highlight"
  | "danger";

export type Theme = "light" | "dark";

const STORAGE_KEY = "halfwave.theme";

export function mediaSignal(query: string): ReadonlySignal<boolean> {
  const media = matchMedia(query);
  const matches = signal(media.matches);
  media.addEventListener("change", () => {
    matches.value = media.matches;
  });
  return matches;
}

function storedTheme(): Theme | undefined {
  try {
    const stored = localStorage.getItem(STORAGE_KEY);
    return stored === "light" || stored === "dark" ? stored : undefined;
  } catch {
    return undefined;
  }
}

const systemIsDark = mediaSignal("(prefers-color-scheme: dark)");
const chosen = signal(storedTheme());

/** The same width as in the styles. */
export const isPhone = mediaSignal("(max-width: 639px)");

/** When true, nothing may move unless the user starts it. */
export const reducedMotion = mediaSignal("(prefers-reduced-motion: reduce)");

/** Matches while the page is laid out for paper. */
export const printMedia = matchMedia("print");

const isPrinting = signal(false);
addEventListener("beforeprint", () => (isPrinting.value = true));
addEventListener("afterprint", () => (isPrinting.value = false));

export const theme = computed<Theme>(() =>
  isPrinting.value ? "light" : (chosen.value ?? (systemIsDark.value ? "dark" : "light")),
);

export function toggleTheme(): void {
  chosen.value = theme.value === "dark" ? "light" : "dark";
  try {
    localStorage.setItem(STORAGE_KEY, chosen.value);
  } catch {
    // Without storage the choice lasts until the page is closed.
  }
}

const tokens = new Map<string, string>();

effect(() => {
  document.documentElement.dataset.theme = theme.value;
  tokens.clear();
});

/** A token's present value; colours are `#rrggbb` or `#rgb`. Read `theme` to follow changes. */
export function token(name: Colour | "font"): string {
  const value =
    tokens.get(name) ||
    getComputedStyle(document.documentElement).getPropertyValue(`--${name}`).trim();
  tokens.set(name, value);
  return value;
}
