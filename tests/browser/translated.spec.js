// The site under a browser's translator, and under forced dark.

import { fileURLToPath } from "node:url";
import { expect, test } from "../support/fixtures.js";
import { classLink } from "../support/homework.js";
import { controls, FIRST, fragment } from "../support/site.js";

/** Replaces each text node by two nested <font> elements, as Chrome and Edge do.
 * @param {boolean} shouts Whether the words are changed too, into capitals. */
function translate(shouts) {
  const sweep = () => {
    const walker = document.createTreeWalker(document.body, NodeFilter.SHOW_TEXT);
    const nodes = [];
    while (walker.nextNode()) nodes.push(walker.currentNode);
    for (const node of nodes) {
      if (!node.data.trim() || node.parentElement.closest("font, textarea, script, svg, [translate=no]"))
        continue;
      const [outer, inner] = [document.createElement("font"), document.createElement("font")];
      inner.append(shouts ? node.data.toUpperCase() : node.data);
      outer.append(inner);
      node.replaceWith(outer);
    }
  };
  new MutationObserver(sweep).observe(document.body, { childList: true, characterData: true, subtree: true });
  sweep();
}

/** Times differ from run to run. */
const words = async (page) => (await page.locator("#app").textContent()).replace(/[\d,]+ ms/g, "");

/** Presses the first of these that is on the page and enabled. */
async function press(page, selector) {
  const control = page.locator(selector).and(page.locator(":enabled:visible")).first();
  if (await control.count()) await control.dispatchEvent("click");
}

const NEXT_STEP = "[aria-label='Next step']";
const MOVES = [
  NEXT_STEP,
  NEXT_STEP,
  ".tile",
  ".question button",
  ".cases button",
  "button:text-matches('^(Check|Solve)$', 'i'), button:has(font:text-matches('^(Check|Solve)$', 'i'))",
  "[aria-label='Last step']",
  "[aria-label='Undo']",
];

/** Calls `look` on each of a page's topics, and after each of a few moves there. */
async function tour(pages, name, look) {
  for (const page of pages) await page.locator(`nav a[href='?page=${name}']`).click();
  const tabs = (page) => page.locator("main .tabs:not(.chooser)").first().locator("button");
  for (let topic = 0; topic < Math.max(1, await tabs(pages[0]).count()); topic++) {
    for (const page of pages)
      if (await tabs(page).count()) await tabs(page).nth(topic).dispatchEvent("click");
    await look(`${name} ${topic}`);
    for (const move of MOVES) {
      for (const page of pages) await press(page, move);
      await look(`${name} ${topic} after ${move}`);
    }
  }
}

const PAGES = ["learn", "workbench", "proof", "practice", "teach", "gadgets", "assignment", "experiments"];

test.use({ reducedMotion: "reduce" });

for (const name of PAGES) {
  test(`${name} has the same words with a translator and without`, async ({ ui, page, browser, site }) => {
    test.setTimeout(400_000);
    const plain = await browser.newPage({
      viewport: page.viewportSize(),
      reducedMotion: "reduce",
      serviceWorkers: "block",
    });
    await plain.goto(site.url + fragment({ text: FIRST }));
    await ui.open({});
    await page.evaluate(translate, false);
    await tour([page, plain], name, async (where) => {
      await expect(async () => expect(await words(page), where).toBe(await words(plain))).toPass({
        timeout: 60_000,
        intervals: [50, 200],
      });
    });
    expect(await page.locator("main font font").count()).toBeGreaterThan(5);
    await plain.close();
  });

  test(`a translator changes no formula on ${name}`, async ({ ui, page }) => {
    test.setTimeout(400_000);
    await ui.open({ text: "(rain | b | !c) & (!rain | c)" });
    await page.evaluate(translate, true);
    const changed = new Set();
    await tour([page], name, async () => {
      const texts = await page.locator("#app font font").allTextContents();
      for (const text of texts.filter((text) => /[∨∧¬]|\bRAIN\b|\w [|&] !?\w\)/.test(text)))
        changed.add(text);
      expect(await page.locator("math font, var font, code font").count()).toBe(0);
    });
    expect([...changed]).toEqual([]);
  });
}

test("a translated homework keeps its id, and a caption stays one sentence", async ({ ui, page }) => {
  await ui.open(classLink());
  await page.evaluate(translate, true);
  await ui.field("Student id").fill("ada");
  await page.keyboard.press("Enter");
  await expect(page.locator(".identity")).toContainText("THIS IS THE WORK OF “ada”.");
  await ui.open({ page: "proof" });
  await page.evaluate(translate, true);
  await expect(ui.step.locator("font font")).toHaveCount(1);
});

test("a figure's words are text of the page", async ({ ui }) => {
  await ui.open({});
  await expect(ui.region("3D matching").getByText("columns", { exact: true })).toBeVisible();
});

test.describe("forced dark", () => {
  test.use({ bypassCSP: true, colorScheme: "light" });

  /** How far the matrix's lightest and darkest pixels are apart on screen, from 0 to 255. */
  async function contrast(page) {
    const shot = await controls(page).region("Matrix").locator("canvas").screenshot();
    return page.evaluate(
      async (bytes) => {
        const image = await createImageBitmap(new Blob([new Uint8Array(bytes)]));
        const context = new OffscreenCanvas(image.width, image.height).getContext("2d");
        context.drawImage(image, 0, 0);
        const greens = context
          .getImageData(0, 0, image.width, image.height)
          .data.filter((_, at) => at % 4 === 1);
        return (
          greens.reduce((most, green) => Math.max(most, green), 0) -
          greens.reduce((least, green) => Math.min(least, green))
        );
      },
      [...shot],
    );
  }

  const BARE = { text: "* .\n. *" };

  test("stars stay legible under Dark Reader", async ({ ui, page }) => {
    await ui.open(BARE);
    await page.addScriptTag({ path: fileURLToPath(import.meta.resolve("darkreader/darkreader.js")) });
    await page.evaluate(() => {
      // The extension heeds the lock. A user can overrule it, and then this is what runs.
      document.querySelector("meta[name=darkreader-lock]").remove();
      DarkReader.setFetchMethod(fetch);
      DarkReader.enable({});
    });
    await expect(page.locator("html")).toHaveAttribute("data-theme", "dark");
    await expect.poll(() => contrast(page)).toBeGreaterThan(180);
    await page.evaluate(() => DarkReader.disable());
    await expect(page.locator("html")).toHaveAttribute("data-theme", "light");
  });

  test("stars stay legible under Chromium's automatic dark mode", async ({ ui, page, context }) => {
    await ui.open(BARE);
    await (await context.newCDPSession(page)).send("Emulation.setAutoDarkModeOverride", { enabled: true });
    await ui.button("More").click();
    await ui.button("Light theme").click();
    await expect.poll(() => contrast(page)).toBeGreaterThan(180);
  });
});

test("each download has its real type", async ({ ui, page }) => {
  await page.addInitScript(() => {
    const create = URL.createObjectURL;
    URL.createObjectURL = (blob) => Object.assign(window, { type: blob.type }) && create(blob);
  });
  await ui.open();
  for (const [name, type] of [
    ["Save as a file", "application/json"],
    ["Download offline copy", "text/html"],
  ]) {
    await ui.button("More").click();
    await ui.download(ui.button(name));
    expect(await page.evaluate(() => window.type)).toBe(type);
  }
});
