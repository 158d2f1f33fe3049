// What most people come to do, in a second browser. Playwright needs a patched Firefox, so Puppeteer
// drives the system's own, by WebDriver BiDi.

import { test as base, expect } from "@playwright/test";
import puppeteer from "puppeteer-core";
import { firefoxOptions } from "../support/browsers.js";
import { host } from "../support/host.js";

/** @typedef {import("puppeteer-core").Page} Page */

const test = base.extend({
  /** Opens the site, or a link, with storage of its own. A page error fails the test. */
  // biome-ignore lint/correctness/noEmptyPattern: Playwright reads a fixture's needs from this pattern.
  visit: async ({}, use) => {
    const site = await host();
    const firefox = await puppeteer.launch(firefoxOptions);
    const faults = [];
    await use(async (address = site.url) => {
      const page = await (await firefox.createBrowserContext()).newPage();
      page.setDefaultTimeout(60_000);
      page.on("pageerror", (error) => faults.push(String(error)));
      await page.goto(address);
      return page;
    });
    await firefox.close();
    site.close();
    expect(faults).toEqual([]);
  },
});

// Each test starts a Firefox, which makes a new profile.
test.describe.configure({ timeout: 240_000 });

/** @param {Page} page @param {string} role @param {string} name */
const control = (page, role, name) => page.locator(`::-p-aria([name="${name}"][role="${role}"])`);

/** @param {Page} page @param {string} name */
const textIn = (page, name) =>
  control(page, "textbox", name)
    .map((box) => box.value)
    .wait();

/** @param {Page} page @param {RegExp} verdict */
async function solve(page, verdict) {
  await control(page, "button", "Solve").click();
  const result = control(page, "status", "Result").map((status) => status.textContent);
  await expect.poll(() => result.wait()).toMatch(verdict);
}

test("in Firefox, a formula is typed, solved, shared and reopened", async ({ visit }) => {
  const page = await visit();
  const box = await control(page, "textbox", "Formula").waitHandle();
  await box.evaluate((box) => box.select());
  await box.type("(p | q) & (!p)");
  await solve(page, /^Satisfiable/);
  await box.type(" & (!q)");
  await solve(page, /^Unsatisfiable/);

  const text = "(p | q) & (!p) & (!q)";
  await control(page, "button", "Share").click();
  expect(await textIn(await visit(await textIn(page, "Link")), "Formula")).toBe(text);
  await page.reload();
  expect(await textIn(page, "Formula")).toBe(text);
});

test("in Firefox, every page opens and draws a figure", async ({ visit }) => {
  const hasFigure = () => {
    if (document.querySelector(".puzzle .tile")) return true;
    const canvas = document.querySelector("canvas");
    const pixels = canvas?.width && canvas.getContext("2d").getImageData(0, 0, canvas.width, canvas.height);
    return pixels && new Set(new Uint32Array(pixels.data.buffer)).size > 2;
  };
  const page = await visit();
  await control(page, "link", "Workbench").wait();
  const names = await page.$$eval("header nav a", (links) => links.map((link) => link.textContent));
  expect(names.length).toBeGreaterThanOrEqual(6);
  for (const name of names) {
    await control(page, "link", name).click();
    await expect.poll(() => page.title()).toBe(`${name} · One-in-Two`);
    if (name !== "Teach") await expect.poll(() => page.evaluate(hasFigure), { message: name }).toBe(true);
    expect(await page.$("[role=alert]")).toBeNull();
  }
});
