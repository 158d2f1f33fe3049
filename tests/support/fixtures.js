import { readFile } from "node:fs/promises";
import { test as base, expect } from "@playwright/test";
import { host } from "./host.js";
import { controls, FIRST, fragment } from "./site.js";

/** Every test runs under a sub-path, and fails on a page error, a policy violation or a foreign request. */
export const test = base.extend({
  site: [
    // biome-ignore lint/correctness/noEmptyPattern: Playwright reads a fixture's needs from this pattern.
    async ({}, use) => {
      const site = await host();
      await use(site);
      site.close();
    },
    { scope: "worker" },
  ],
  ui: async ({ page, site }, use) => {
    const faults = [];
    page.on("pageerror", (error) => faults.push(String(error)));
    page.on(
      "console",
      (message) => /Content Security Policy/.test(message.text()) && faults.push(message.text()),
    );
    page.on(
      "request",
      (request) =>
        /^(http:\/\/127\.0\.0\.1|blob:|data:|file:)/.test(request.url()) || faults.push(request.url()),
    );
    const ui = controls(page);
    /** Opens an address within the site, or a document. */
    const open = async (state = "") => {
      await page.goto("about:blank");
      await page.goto(site.url + (typeof state === "string" ? state : fragment({ text: FIRST, ...state })));
      await expect(ui.step).toBeAttached();
      await page.evaluate(() => document.fonts.ready);
      await frames(page);
    };
    const link = async () => {
      await ui.button("Share").click();
      const address = await page.getByRole("textbox", { name: "Link" }).inputValue();
      await ui.button("Close").click();
      return address;
    };
    const download = async (trigger) => {
      const [file] = await Promise.all([page.waitForEvent("download"), trigger.click()]);
      return readFile(await file.path());
    };
    await use({ ...ui, open, shareLink: link, download });
    expect(faults).toEqual([]);
  },
});

/** Two frames pass: one in which a figure is measured, and one that shows the result. */
const frames = (page) =>
  page.evaluate(() => new Promise((resolve) => requestAnimationFrame(() => requestAnimationFrame(resolve))));

/** What `read` gives once it has stopped changing. A busy machine can go a while with no frame. */
async function settled(page, read) {
  let [before, now] = [undefined, await read()];
  while (JSON.stringify(before) !== JSON.stringify(now)) {
    await page.waitForTimeout(200);
    await frames(page);
    [before, now] = [now, await read()];
  }
  return now;
}

export async function centre(locator) {
  const { x, y, width, height } = await settled(locator.page(), () => locator.boundingBox());
  return [x + width / 2, y + height / 2];
}

export async function drag(page, from, to) {
  await page.mouse.move(...from);
  await page.mouse.down();
  await page.mouse.move(...to, { steps: 6 });
  await page.mouse.up();
}

/** A hash of what a figure's canvas shows, once it has stopped moving. */
export function picture(region) {
  const hash = (canvas) =>
    [...canvas.toDataURL()].reduce((sum, letter) => (sum * 31 + letter.charCodeAt(0)) | 0, 0);
  return settled(region.page(), () => region.locator("canvas").evaluate(hash));
}

/** Presses Enter on cells of a table, which count from 1, by the keyboard. */
export async function pressCells(region, cells) {
  const canvas = region.locator("canvas");
  for (const [row, column] of cells) {
    await canvas.blur();
    await canvas.press("ArrowUp");
    for (let at = 1; at < row; at++) await canvas.press("ArrowDown");
    for (let at = 1; at < column; at++) await canvas.press("ArrowRight");
    await canvas.press("Enter");
  }
}

/** Clicks cells of a matrix that is shown whole. `labelled` matrices came from a formula. */
export async function clickCells(region, cells, labelled = true) {
  const canvas = region.locator("canvas");
  const dimension = Number((await canvas.getAttribute("aria-label")).match(/A (\d+)/)[1]);
  const { width, height } = await canvas.boundingBox();
  const [left, top] = labelled ? [54, 38] : [8, 8];
  const [across, down] = [width - left - 26, height - top - 20];
  const side = Math.min(across / dimension, down / dimension, 92);
  for (const [row, column] of cells) {
    const [x, y] = [left + across / 2, top + down / 2];
    await canvas.click({
      position: { x: x + (column - 0.5 - dimension / 2) * side, y: y + (row - 0.5 - dimension / 2) * side },
    });
  }
}

export { expect };
