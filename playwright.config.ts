import { defineConfig } from "@playwright/test";
import { launchOptions } from "./scripts/setup/browser.ts";

export default defineConfig({
  testDir: "tests",
  testMatch: "**/*.spec.{js,ts}",
  timeout: 90_000,
  forbidOnly: true,
  reporter: "list",
  use: { viewport: { width: 1440, height: 900 }, launchOptions: launchOptions() },
});
