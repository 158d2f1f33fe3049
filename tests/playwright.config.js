import { defineConfig } from "@playwright/test";
import { chromiumOptions } from "./support/browsers.js";

export default defineConfig({
  testDir: "browser",
  timeout: 90_000,
  expect: { timeout: 15_000 },
  fullyParallel: true,
  workers: 2,
  reporter: "list",
  use: { launchOptions: chromiumOptions, viewport: { width: 1366, height: 768 }, serviceWorkers: "block" },
});
