import { execFileSync } from "node:child_process";
import { mkdirSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { expect, test } from "../support/fixtures.js";
import { DIST, host } from "../support/host.js";
import { controls, fragment, OPENING } from "../support/site.js";

async function solves(ui) {
  await ui.button("Solve").click();
  await expect(ui.result).toHaveText(/^Satisfiable/);
}

test("an offline copy runs from a file, solver included, and can copy itself", async ({
  ui,
  page,
  context,
}, info) => {
  const text = "(x | y) # </script><b>";
  await ui.open({ text });
  for (const name of ["first.html", "second.html"]) {
    await ui.button("More").click();
    writeFileSync(info.outputPath(name), await ui.download(ui.button("Download offline copy")));
    await context.setOffline(true);
    await page.goto(pathToFileURL(info.outputPath(name)).href);
    await expect(ui.formula).toHaveValue(text);
    await solves(ui);
  }
});

test("the bare single file and the unpacked archive both work", async ({ ui, page }, info) => {
  await page.goto(pathToFileURL(join(DIST, "one-in-two.html")).href);
  await expect(ui.formula).toHaveValue(OPENING);
  const folder = info.outputPath("site");
  mkdirSync(folder);
  execFileSync("tar", ["-xzf", join(DIST, "one-in-two.tar.gz"), "-C", folder]);
  const site = await host(folder);
  await page.goto(site.url);
  await solves(ui);
  site.close();
});

test("the embed snippet works in a sandboxed frame, where storage is blocked", async ({ ui, page }) => {
  await ui.open({ text: "(p | q)" });
  await ui.button("Share").click();
  const snippet = await ui.field("Embed code").inputValue();
  const course = await host(DIST, async () => snippet.replace("<iframe", '<iframe sandbox="allow-scripts"'));
  await page.goto(course.url);
  const frame = controls(page.frameLocator("iframe"));
  await expect(frame.formula).toHaveValue("(p | q)");
  await expect(frame.link("Proof")).toBeHidden();
  await solves(frame);
  course.close();
});

test("without WebAssembly there is a message, and the work can be saved", async ({ ui, page, site }) => {
  await page.addInitScript(() => delete window.WebAssembly);
  await page.goto(site.url + fragment({ text: "(p)" }));
  await expect(ui.alert).toContainText("no WebAssembly");
  expect(String(await ui.download(ui.button("Save your work")))).toContain("#s1=");
});

test("a worker that cannot load is reported", async ({ ui, page }) => {
  const site = await host(DIST, (name, read) => read(name.replace("oit-worker.js", "missing")));
  await page.goto(site.url);
  await ui.button("Solve").click();
  await expect(ui.alert).toContainText("worker could not run");
  site.close();
});

test("a panic gives a message, and the work can be saved", async ({ page, site }) => {
  const ui = controls(page);
  await page.goto(site.url);
  await ui.formula.fill("(mine)");
  // Yew panics when it cannot make an element.
  await page.evaluate(() => {
    document.createElementNS = () => {
      throw new Error("broken");
    };
  });
  await ui.button("Share").click();
  await expect(ui.alert).toContainText("has stopped");
  const [file] = await Promise.all([page.waitForEvent("download"), ui.button("Save your work").click()]);
  expect(String(await (await file.createReadStream()).toArray())).toContain("(mine)");
});
