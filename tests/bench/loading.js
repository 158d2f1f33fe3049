// The time budget: first visits over a slow line, from a host that compresses.
// `cargo xtask bench loading` runs this.

import { gzipSync } from "node:zlib";
import { chromium } from "@playwright/test";
import { chromiumOptions } from "../support/browsers.js";
import { DIST, host } from "../support/host.js";
import { watchShifts } from "../support/shifts.js";
import { controls, FIRST, fragment } from "../support/site.js";
import { report } from "./report.js";

const BYTES_A_SECOND = 1_600_000 / 8;
const LINE = {
  offline: false,
  latency: 150,
  downloadThroughput: BYTES_A_SECOND,
  uploadThroughput: BYTES_A_SECOND,
};
const DESKTOP = { viewport: { width: 1366, height: 768 } };
const PHONE = { viewport: { width: 390, height: 844 }, hasTouch: true, isMobile: true };

const site = await host(DIST, async (name, read) => gzipSync(await read(name)), {
  "content-encoding": "gzip",
});

/** Notes when the first frame that shows a figure has been drawn. */
function watchForFigure() {
  const look = () => {
    if (!document.querySelector("canvas[width]")) return requestAnimationFrame(look);
    setTimeout(() => Object.assign(window, { usableAt: performance.now() }));
  };
  look();
}

/** @param {import("@playwright/test").BrowserContextOptions} device @param {string} link */
async function firstVisit(device, link) {
  const browser = await chromium.launch(chromiumOptions);
  const page = await browser.newPage({ ...device, serviceWorkers: "block" });
  const session = await page.context().newCDPSession(page);
  await session.send("Network.enable");
  await session.send("Network.emulateNetworkConditions", LINE);
  const shift = await watchShifts(page);
  await page.addInitScript(watchForFigure);
  site.served.length = 0;
  await page.goto(site.url + link, { waitUntil: "commit" });
  // The rule is in the page's HTML, so the first paint with any content shows it.
  await controls(page).region("The rule").getByText("every row").waitFor();
  await page.waitForFunction(() => window.usableAt, null, { polling: 200 });
  await page.waitForLoadState("networkidle");
  const measures = {
    rule: await page.evaluate(() => performance.getEntriesByName("first-contentful-paint")[0].startTime),
    usable: await page.evaluate(() => window.usableAt),
    shift: await shift(),
    kilobytes: site.served.reduce((sum, file) => sum + file.body.length, 0) / 1000,
  };
  await browser.close();
  return measures;
}

const visits = [];
for (const device of [DESKTOP, PHONE]) {
  for (const link of ["", fragment({ text: FIRST, page: "proof" })])
    visits.push(await firstVisit(device, link));
}
site.close();

/** @param {keyof Awaited<ReturnType<typeof firstVisit>>} measure */
const worst = (measure) => Math.max(...visits.map((visit) => visit[measure]));
console.log(`\n## Loading\n\nA first visit fetches up to ${worst("kilobytes").toFixed(0)} KB.`);
report("First visit: the rule is shown (ms)", worst("rule"), 1200);
report("First visit: the page is usable (ms)", worst("usable"), 8000);
report("First visit: cumulative layout shift", worst("shift"), 0.01);
