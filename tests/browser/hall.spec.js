// A lecture: presenting by clicker, and handing it out.
import { writeFileSync } from "node:fs";
import { pathToFileURL } from "node:url";
import { expect, picture, test } from "../support/fixtures.js";
import { DIST, host } from "../support/host.js";
import { recordScenes, smallest } from "../support/scenes.js";
import { controls } from "../support/site.js";

const LECTURE = "(a | b | !c) & (!a | c | d) & (!b | !c | !d) & (a | !b | d)";
const EDITOR = { settings: { "lesson.open": "1" } };
const shared = async (ui) => new URL(await ui.shareLink()).hash;

/** What is on screen, once any solver has answered and the figures have been drawn. */
async function place(page) {
  await expect(page.getByRole("progressbar", { includeHidden: true })).toHaveCount(0);
  return page.evaluate(async () => {
    for (const _ of [1, 2, 3]) await new Promise(requestAnimationFrame);
    const text = (selector) => document.querySelector(selector)?.textContent;
    return [
      text(".slide .row span"),
      text(".page .tabs [aria-pressed=true]"),
      text("[aria-label=Step]"),
      text(".count")?.split("/")[0],
      text(".coach .verdict"),
    ].join(" | ");
  });
}

/** Presses a key until nothing changes, and returns each place on the way. */
async function walk(page, key, visit = async () => {}) {
  const places = [];
  for (let here = await place(page); here !== places.at(-1); here = await place(page)) {
    places.push(here);
    await visit(here);
    await page.keyboard.press(key);
  }
  return places;
}

for (const [width, height] of [
  [1920, 1080],
  [1024, 768],
]) {
  test.describe(`at ${width} × ${height}`, () => {
    test.use({ viewport: { width, height }, reducedMotion: "reduce" });
    const isLegible = (page) => async (here) => {
      const { cell, text } = await smallest(page);
      expect.soft(cell, here).toBeGreaterThanOrEqual(height / 25);
      expect.soft(text, here).toBeGreaterThanOrEqual(height / 45);
    };

    for (const [name, slides] of [
      ["The 15-minute lesson", 10],
      ["The 50-minute lesson", 18],
    ]) {
      test(`${name} runs forward and back by clicker, and is legible`, async ({ ui, page }) => {
        test.slow();
        await recordScenes(page);
        await ui.open(EDITOR);
        await ui.button(name).click();
        await ui.button("Start").click();
        const forward = await walk(page, "PageDown", isLegible(page));
        expect(forward.at(-1)).toContain(`${slides} / ${slides}`);
        // Going back passes over the answers to the puzzles.
        const unrevealed = forward.filter((here) => !here.endsWith("Solved"));
        expect(unrevealed.length).toBeLessThan(forward.length);
        expect(await walk(page, "PageUp")).toEqual(unrevealed.toReversed());
      });
    }

    test("a chain on a 48 × 48 matrix is folded until it is legible", async ({ ui, page }) => {
      await recordScenes(page);
      await ui.open({ text: LECTURE, picks: [[1, 1, true]], step: 3 });
      await ui.button("Present").click();
      await expect(ui.region("Matrix").locator("canvas")).toHaveAccessibleName(/folded to 12/);
      await isLegible(page)(await place(page));
    });
  });
}

test("the clicker moves through a page's sections, and works from the Formula box", async ({ ui, page }) => {
  await ui.open({ page: "practice" });
  await page.keyboard.press("PageDown");
  await expect(ui.button("Next implication")).toHaveAttribute("aria-pressed", "true");
  await ui.open({ step: 0 });
  await ui.formula.press("PageDown");
  await expect(page.locator(".count")).toHaveText(/^2 /);
});

test("Esc closes one thing at a time, and Present is there at 200% zoom", async ({ ui, page }) => {
  await page.setViewportSize({ width: 683, height: 384 });
  await ui.open({});
  await ui.button("Present").click();
  await ui.region("Matrix").getByRole("button", { name: "Enlarge" }).click();
  await ui.button("Export the animation").click();
  for (const open of [".items", ".enlarged", ".leave"]) {
    await expect(page.locator(open)).toHaveCount(1);
    await page.keyboard.press("Escape");
    await expect(page.locator(open)).toHaveCount(0);
  }
});

test("a shared lesson opens for a reader, with its zoom, its maths and its tables", async ({
  ui,
  page,
}, info) => {
  await ui.open({ text: LECTURE, ...EDITOR });
  await ui.button("Add this view").click();
  await ui.field("Note 1").fill("## Mine\n$2^n < \\text{<b>}$\n\n| x |\n|---|\n| <i>y</i> |");
  await ui.region("Matrix").locator("canvas").press("+");
  await picture(ui.region("Matrix"));
  await ui.button("Update").click();
  await ui.link("Gadgets").click();
  await ui.button("More").click();
  writeFileSync(info.outputPath("copy.html"), await ui.download(ui.button("Download offline copy")));

  await ui.open(await shared(ui));
  const lesson = ui.region("Lesson");
  await expect(lesson.locator("math msup")).toBeVisible();
  await expect(lesson.getByRole("cell")).toHaveText("<i>y</i>");
  await expect(lesson.locator("b, i")).toHaveCount(0);
  await expect(ui.button("Fit")).toBeVisible();
  await expect(ui.button("Remove the slide")).toHaveCount(0);
  expect(String(await ui.download(ui.button("Save for Beamer")))).toContain("\\begin{frame}[t]{Mine}");

  await page.goto(pathToFileURL(info.outputPath("copy.html")).href);
  await expect(lesson).toContainText("1 / 1");
  await ui.button("Share").click();
  await expect(page.getByRole("dialog")).toContainText("Send it as a file");
  await expect(page.getByRole("img", { name: "QR code" })).toHaveCount(0);
});

test("a printed slide has its formula, and the solution that was on screen", async ({ ui, page }) => {
  const slide = (solution) => ({
    note: "",
    state: { text: "(a | b) & (!a | !b)", step: 0, settings: { solution, why: "1" } },
  });
  await ui.open({ ...EDITOR, lesson: ["0", "1"].map(slide) });
  await ui.button("1. Workbench").click();
  const endings = [];
  for (const isFirst of [true, false]) {
    await expect(ui.result).toContainText("checked");
    await ui.button("To the end").click();
    endings.push(await ui.step.textContent());
    if (isFirst) await ui.button("Next slide").click();
  }
  expect(endings[0]).not.toBe(endings[1]);
  await page.evaluate(() => dispatchEvent(new Event("beforeprint")));
  for (const ending of endings) await expect(page.locator("#paper")).toContainText(ending);
  await expect(page.locator("#paper")).toContainText("On the formula (a ∨ b) ∧ (¬a ∨ ¬b).");
});

test("on paper, the dark workbench has a matrix of full width in dark ink", async ({ ui, page }) => {
  await page.emulateMedia({ colorScheme: "dark" });
  await ui.open({ text: LECTURE });
  await page.emulateMedia({ media: "print" });
  const figure = ui.region("Matrix").locator(".on-paper svg");
  await expect(figure).toContainText("48 by 48");
  expect((await figure.boundingBox()).width).toBeGreaterThan(400);
  await expect(page.locator(".timeline .on-paper")).toHaveText(/satisfied\.$/);
});

test("a frame in a narrow column shows Solve and a way to the site, and names a missing header", async ({
  ui,
  page,
}) => {
  await page.setViewportSize({ width: 800, height: 900 });
  await ui.open({ text: LECTURE });
  await ui.button("Share").click();
  const snippet = await ui.field("Embed code").inputValue();
  const course = await host(DIST, async () => snippet);
  await page.goto(course.url);
  const frame = controls(page.frameLocator("iframe"));
  await frame.button("Solve").click({ trial: true });
  expect((await frame.button("Solve").boundingBox()).y).toBeLessThan(400);
  await expect(frame.link("Open the full site")).toHaveAttribute("href", /week-3\/#s1=/);
  course.close();

  const bare = await host(DIST, undefined, { "access-control-allow-origin": "null.invalid" });
  const sandbox = await host(
    DIST,
    async () => `<iframe sandbox="allow-scripts" src="${bare.url}?embed=1"></iframe>`,
  );
  await page.goto(sandbox.url);
  await expect(frame.alert).toContainText(/CORS.*one-in-two\.html/);
  bare.close();
  sandbox.close();
});
