import { existsSync } from "node:fs";
import { delimiter, join } from "node:path";

const installed = ["chromium", "chromium-browser", "google-chrome"]
  .flatMap((name) => (process.env.PATH ?? "").split(delimiter).map((folder) => join(folder, name)))
  .find(existsSync);

/** The system's Chromium if there is one, and otherwise Playwright's own. */
export const launchOptions = {
  executablePath: process.env.CHROMIUM ?? installed,
  args: [
    "--disable-gpu",
    "--disable-quic",
    "--no-first-run",
    "--disable-background-networking",
    "--disable-component-update",
    "--disable-sync",
  ],
};
