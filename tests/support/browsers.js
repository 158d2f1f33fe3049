import { existsSync } from "node:fs";
import { delimiter, join } from "node:path";

/** The first of these programs that is on PATH.
 * @param {string[]} names */
export const installed = (names) =>
  names
    .flatMap((name) => (process.env.PATH ?? "").split(delimiter).map((folder) => join(folder, name)))
    .find(existsSync);

/** The system's Chromium if there is one, and otherwise Playwright's own. */
export const chromiumOptions = {
  executablePath: process.env.CHROMIUM ?? installed(["chromium", "chromium-browser", "google-chrome"]),
  args: [
    "--disable-gpu",
    "--disable-quic",
    "--no-first-run",
    "--disable-background-networking",
    "--disable-component-update",
    "--disable-sync",
  ],
};

/** For Puppeteer. */
export const firefoxOptions = {
  browser: "firefox",
  defaultViewport: { width: 1366, height: 768 },
  executablePath: process.env.FIREFOX ?? installed(["firefox", "firefox-esr"]),
};
