// The service worker: the site works offline, and otherwise the host has the last word.

import { expect, test } from "../support/fixtures.js";
import { Answer, DIST, host } from "../support/host.js";
import { fragment, OPENING } from "../support/site.js";

test.use({ serviceWorkers: "allow" });

/** @typedef {import("@playwright/test").Page} Page */

/** Waits until `count` versions are stored and the latest is in charge.
 * @param {Page} page @param {number} count */
async function stores(page, count) {
  const versions = async () => {
    const { installing, waiting, active } = await navigator.serviceWorker.ready;
    const isSettled = !installing && !waiting && active.state === "activated";
    return isSettled && navigator.serviceWorker.controller && (await caches.keys()).length;
  };
  await expect.poll(() => page.evaluate(versions)).toBe(count);
}

/** Visits a new host until the site is stored. The host asks `site.answer` before it serves a file.
 * @param {Page} page @param {Parameters<typeof host>[1]} [answer] */
async function visit(page, answer) {
  const site = await host(
    DIST,
    async (name, read, path) => (await site.answer?.(name, read, path)) ?? read(name),
  );
  site.answer = answer;
  await page.goto(site.url);
  await stores(page, 1);
  return site;
}

/** @param {string} location */
const redirect = (location) => new Answer(308, { location });

/** A second version: the first under another folder's name, with the first's files gone.
 * @param {string} folder */
const renamed = (folder) => async (name, read) => {
  if (name.startsWith(folder)) return new Answer(404);
  const body = await read(name.replace(NEXT, folder));
  return /^(index.html|offline.js)$/.test(name) ? String(body).replaceAll(folder, NEXT) : body;
};
const NEXT = "app-000000000000";

/** @param {Page} page */
const folderOf = async (page) => (await page.locator("script[src]").getAttribute("src")).split("/")[0];

test("the site works offline after one visit, and takes up a new version whole", async ({ ui, page }) => {
  const site = await visit(page);
  await ui.formula.fill("(kept | work)");
  site.answer = renamed(await folderOf(page));
  await page.reload();
  expect(await folderOf(page)).toBe(NEXT);
  await stores(page, 2);
  site.close();
  await page.reload();
  await expect(ui.formula).toHaveValue("(kept | work)");
  await ui.button("Solve").click();
  await expect(ui.result).toHaveText(/^Satisfiable/);
  await ui.link("Proof").click();
  await expect(ui.region("Factor graph")).toBeVisible();
});

test("a tab of the version before can still start its worker", async ({ ui, page, context }) => {
  const site = await visit(page);
  site.answer = renamed(await folderOf(page));
  const newer = await context.newPage();
  await newer.goto(site.url);
  await stores(newer, 2);
  await ui.button("Solve").click();
  await expect(ui.result).toHaveText(/^Satisfiable/);
  site.close();
});

test("a site that has moved is followed, with the link's state", async ({ ui, page, site: home }) => {
  const site = await visit(page);
  site.answer = (_name, _read, path) => redirect(home.url + path);
  for (const path of ["", "index.html", "one-in-two.html"]) {
    await page.goto("about:blank");
    await page.goto(site.url + path + fragment({ text: "(moved)" }));
    await expect(ui.formula).toHaveValue("(moved)");
    expect(page.url()).toContain(home.url);
  }
  site.close();
});

test("the host's errors are passed on", async ({ page }) => {
  const site = await visit(page);
  for (const status of [403, 404, 410, 503]) {
    site.answer = () => new Answer(status);
    expect((await page.goto(site.url)).status()).toBe(status);
    await expect(page.locator("body")).toHaveText("From the host");
  }
  site.close();
});

test("a host that says nothing is not waited for", async ({ ui, page }) => {
  const site = await visit(page);
  site.answer = () => new Promise(() => {});
  await page.goto(`${site.url}?page=workbench`);
  await expect(ui.formula).toHaveValue(OPENING);
  site.close();
});

test("neighbouring addresses are left alone, online and offline", async ({ page }) => {
  const neighbours = ["notes/", "notes/index.html", "app-notes/", "slides.html"];
  const site = await visit(page, (name) => (neighbours.includes(name) ? "A neighbour" : undefined));
  for (const path of neighbours) {
    expect((await page.goto(site.url + path)).fromServiceWorker()).toBe(false);
    await expect(page.locator("body")).toHaveText("A neighbour");
  }
  site.close();
  await expect(page.goto(`${site.url}notes/`)).rejects.toThrow("ERR_CONNECTION_REFUSED");
});

/** Hosts that tidy addresses, each in its own way. */
const TIDY_HOSTS = {
  "drops .html": (name, read, path) => {
    if (path.endsWith(".html")) return redirect(`./${path.replace(/(index)?\.html$/, "")}`);
    return name === "one-in-two" ? read("one-in-two.html") : undefined;
  },
  "adds index.html": (_name, _read, path) => (path === "" ? redirect("index.html") : undefined),
};

for (const [habit, answer] of Object.entries(TIDY_HOSTS)) {
  test(`a host that ${habit} works, online and offline`, async ({ ui, page }) => {
    const site = await visit(page, answer);
    for (const isOnline of [true, false]) {
      if (!isOnline) site.close();
      for (const path of ["one-in-two.html", "index.html", ""]) {
        await page.goto("about:blank");
        await page.goto(site.url + path);
        await expect(ui.formula).toHaveValue(OPENING);
      }
      await ui.button("More").click();
      expect(String(await ui.download(ui.button("Download offline copy")))).toContain(OPENING);
    }
  });
}

test("a host without the single file still works offline", async ({ ui, page }) => {
  const site = await visit(page, (name) => (name === "one-in-two.html" ? new Answer(404) : undefined));
  site.close();
  await page.reload();
  await expect(ui.formula).toHaveValue(OPENING);
  await ui.button("More").click();
  await ui.button("Download offline copy").click();
  await expect(ui.alert).toContainText("could not be fetched");
});
