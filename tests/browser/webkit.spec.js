// What most people come to do, on Safari's engine.

import { test as base, expect } from "@playwright/test";
import { classLink, SOLUTIONS } from "../support/homework.js";
import { host } from "../support/host.js";
import { fragment } from "../support/site.js";
import { hasWebKit, launchWebKit } from "../support/webkit.js";

const test = base.extend({
  // biome-ignore lint/correctness/noEmptyPattern: Playwright reads a fixture's needs from this pattern.
  webkit: async ({}, use) => {
    const site = await host();
    const webkit = await launchWebKit();
    await use({ ...webkit, open: (address) => webkit.goto(site.url + address) });
    webkit.close();
    site.close();
  },
});

test.skip(!hasWebKit, "WebKitWebDriver and xvfb-run are not installed.");
// Two screens that start at once can take the same number.
test.describe.configure({ mode: "default", timeout: 240_000 });

test("in WebKit, a formula is drawn, solved, shared and reopened", async ({ webkit }) => {
  await webkit.open(fragment({ text: "(a) & (!b)" }));
  await webkit.read("Variable b", "tagName").toBeTruthy();
  await webkit.drag("Variable b", "Clause C1");
  await webkit.read("Formula", "value").toBe("(a | b) & (!b)");
  await webkit.click("Solve");
  await webkit.read("Result", "textContent").toMatch(/^Satisfiable/);
  await webkit.click("Share");
  await webkit.read("Link", "value").toContain("#s1=");
  const link = await webkit.evaluate(() => document.querySelector("[aria-label=Link]").value);
  await webkit.open("#f=other");
  await webkit.read("Formula", "value").toBe("other");
  await webkit.goto(link);
  await webkit.read("Formula", "value").toBe("(a | b) & (!b)");
});

test("in WebKit, a level is solved and a hand-in is saved", async ({ webkit }) => {
  const place = async (cells) => {
    for (const [row, column] of cells) await webkit.click(`Row ${row}, column ${column}:`);
  };
  await webkit.open("?page=learn&level=differ");
  await place(SOLUTIONS[1]);
  await webkit.click("Check");
  await webkit.read("Result", "textContent").toMatch(/^Solved/);

  await webkit.open(classLink());
  await webkit.type("Student id", "ada\uE007");
  await place(SOLUTIONS[0]);
  // WebDriver cannot fetch a download, so this reads the file on its way out.
  await webkit.evaluate(() => {
    HTMLAnchorElement.prototype.click = () => {};
    URL.createObjectURL = (blob) => {
      blob.text().then((text) => Object.assign(window, { saved: { type: blob.type, ...JSON.parse(text) } }));
      return "blob:";
    };
  });
  await webkit.click("Save the hand-in");
  await expect
    .poll(() => webkit.evaluate(() => window.saved))
    .toMatchObject({ type: "application/json", student: "ada", answers: ["c1.3 c2.4 c3.1 c4.2", ""] });
});
