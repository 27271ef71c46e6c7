/** The system's Chromium or Chrome, for the tests and the benchmark. */
import { existsSync } from "node:fs";
import { Failure, which } from "../shell.ts";
import { hasApt, installPackages } from "./system.ts";

const NAMES = ["chromium", "chromium-browser", "google-chrome", "google-chrome-stable"];
const PLACES = [
  "/Applications/Google Chrome.app/Contents/MacOS/Google Chrome",
  "C:\\Program Files\\Google\\Chrome\\Application\\chrome.exe",
];

/** Keep the browser off the network and the GPU. webdriver.json gives wasm-pack the same. */
const FLAGS = [
  "--disable-gpu",
  "--disable-quic",
  "--no-first-run",
  "--disable-background-networking",
  "--disable-component-update",
  "--disable-sync",
];

function findBrowser(): string | undefined {
  return process.env.CHROME_BIN ?? NAMES.map(which).find(Boolean) ?? PLACES.find(existsSync);
}

/** Playwright's launch options for that browser. */
export function launchOptions(): { executablePath: string; args: string[] } {
  const executablePath = findBrowser();
  if (executablePath === undefined) {
    throw new Failure("Chromium or Chrome is needed. Install it, or set CHROME_BIN to its path.");
  }
  return { executablePath, args: FLAGS };
}

export function setUpBrowser(): void {
  if (findBrowser() === undefined && hasApt()) installPackages(["chromium"], "about a minute");
  launchOptions();
}

/** The path of chromedriver, through which wasm-pack steers the browser. */
export function setUpDriver(): string {
  if (!which("chromedriver") && hasApt()) installPackages(["chromium-driver"], "under a minute");
  const driver = which("chromedriver");
  if (driver === undefined) {
    throw new Failure("chromedriver is needed. Put the one that matches your Chrome on PATH.");
  }
  return driver;
}
