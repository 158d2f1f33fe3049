// The region "The rule": before the program arrives, and after.

import { expect, picture, test } from "../support/fixtures.js";
import { watchShifts } from "../support/shifts.js";
import { FIRST, fragment } from "../support/site.js";

const RULE =
  "One-in-Two Matching. Pick one cell in every row and every column. " +
  "Only 1s and stars may be picked, and of the two stars in each block, exactly one.";

/** Opens an address with the program held back, and returns a function that lets it through.
 * @param {import("@playwright/test").Page} page @param {string} address */
async function openSlowly(page, address) {
  const held = new Promise((resolve) => page.route("**/oit-web_bg.wasm", resolve, { times: 1 }));
  await page.goto("about:blank");
  await page.goto(address, { waitUntil: "domcontentloaded" });
  await page.evaluate(() => document.fonts.ready);
  return async () => (await held).continue();
}

/** Where the region and each of its parts is.
 * @param {import("@playwright/test").Locator} rule */
const boxes = (rule) =>
  rule.evaluate((region) =>
    [region, ...region.querySelectorAll("h2, p, .rule-board")].map((part) =>
      part.getBoundingClientRect().toJSON(),
    ),
  );

for (const [width, height, hasTouch] of [
  [1366, 768, false],
  [1024, 768, true],
  [768, 1024, true],
  [390, 844, true],
  [320, 640, true],
]) {
  test.describe(`at ${width} × ${height}`, () => {
    test.use({ viewport: { width, height }, hasTouch });

    test("the rule is there before the program, and stays in its place", async ({ ui, page, site }) => {
      const rule = ui.region("The rule");
      const shift = await watchShifts(page);
      const arrive = await openSlowly(page, site.url);
      await expect(rule).toContainText(RULE);
      await expect(rule).toBeInViewport({ ratio: 1 });
      const [before, shiftBefore] = [await boxes(rule), await shift()];
      await arrive();
      await picture(ui.region("Matrix"));
      expect(await boxes(rule)).toEqual(before);
      expect((await shift()) - shiftBefore).toBeLessThan(0.001);
      expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(width);
    });
  });
}

test("beside the rule, the workbench needs no scrolling", async ({ ui, page }) => {
  await ui.open();
  for (const part of [ui.region("The rule"), ui.formula, ui.region("Factor graph"), ui.button("Solve")])
    await expect(part).toBeInViewport({ ratio: 1 });
  expect(await page.evaluate(() => document.documentElement.scrollHeight)).toBe(768);
});

test("counts and switches wait until the rule is closed", async ({ ui, page }) => {
  await ui.open();
  const extras = page.locator(".sizes:visible, .switch:visible");
  await expect(extras).toHaveCount(0);
  await ui.button("Close the rule").click();
  await expect(extras).toHaveCount(3);
});

test("once closed it stays closed, and is one press away on any page", async ({ ui, page, site }) => {
  const rule = ui.region("The rule");
  await ui.open();
  await ui.button("Close the rule").click();
  await expect(rule).toBeHidden();
  await expect(ui.button("The rule")).toBeFocused();

  const arrive = await openSlowly(page, site.url);
  await expect(rule).toContainText(RULE);
  await arrive();
  await expect(ui.formula).toBeVisible();
  await expect(rule).toBeHidden();

  for (const name of ["Workbench", "Proof"]) {
    await ui.link(name).click();
    await expect(rule).toBeHidden();
    await ui.button("The rule").click();
    await expect(rule).toBeFocused();
    await expect(rule).toContainText(RULE);
  }
});

test("any link states the rule while it loads", async ({ ui, page, site }) => {
  for (const link of ["?page=gadgets", "?embed=1", fragment({ text: FIRST, page: "proof" })]) {
    const arrive = await openSlowly(page, site.url + link);
    await expect(ui.region("The rule")).toContainText(RULE);
    await arrive();
    await expect(ui.step).toBeAttached();
    await expect(ui.region("The rule")).toBeHidden();
  }
});

test("a link and storage from the days of the tour still open", async ({ ui, page }) => {
  await page.addInitScript(() => origin === "null" || localStorage.setItem("one-in-two:toured", "1"));
  await ui.open({ text: "(p | q)", settings: { tour: "2" } });
  await expect(ui.formula).toHaveValue("(p | q)");
  await expect(ui.alert).toHaveCount(0);
});

test("a bar counts the program's bytes while it downloads", async ({ page, site }) => {
  // With its bindings held back, the program arrives but cannot start.
  await page.route("**/oit-web.js", () => {});
  await page.goto(site.url, { waitUntil: "commit" });
  const bar = page.getByRole("progressbar");
  await expect(bar).toBeVisible();
  await expect.poll(() => bar.evaluate(({ value, max }) => max > 100_000 && value === max)).toBe(true);
});
