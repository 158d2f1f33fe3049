// What users stored with the release opens whole. See tests/frozen/README.md.
import { readFileSync } from "node:fs";
import { expect, test } from "../support/fixtures.js";

const frozen = (name) => JSON.parse(readFileSync(new URL(`../frozen/${name}`, import.meta.url), "utf8"));

async function expectView(ui, { page, topic }) {
  await expect(ui.link(page)).toHaveAttribute("aria-current", "page");
  if (topic)
    await expect(ui.page.getByRole("button", { name: topic, exact: true, pressed: true })).toBeVisible();
}

const released = frozen("links.json");
for (const page of new Set(released.map((link) => link.page))) {
  const links = released.filter((link) => link.page === page);
  test(`released links to ${page} open where they did`, async ({ ui }) => {
    for (const state of links) {
      await ui.open(state.link);
      await expectView(ui, state);
      for (const [name, value] of Object.entries(state.fields ?? {})) {
        await expect(ui.field(name).first()).toHaveValue(value);
      }
      for (const [name, choice] of Object.entries(state.choices ?? {})) {
        await expect(ui.page.getByRole("combobox", { name }).locator("option:checked")).toHaveText(choice);
      }
      if (state.verdict) await expect(ui.result).toHaveText(new RegExp(`^${state.verdict}`));
      await ui.link("Workbench").click();
      await expect(ui.formula).toHaveValue(state.formula);
    }
  });
}

test("a released lesson has all its slides", async ({ ui }) => {
  const { link, formula, slides } = frozen("lesson.json");
  await ui.open(link);
  await expect(ui.formula).toHaveValue(formula);
  for (const slide of slides) {
    await expect(ui.region("Lesson")).toContainText(slide.note);
    await expectView(ui, slide);
    if (slide !== slides.at(-1)) await ui.button("Next slide").click();
  }
});

test("the released storage keys give back the work, the earlier work and the progress", async ({
  ui,
  page,
  site,
}) => {
  const { keys, formula, earlier, solved } = frozen("storage.json");
  await page.route(`${site.url}blank`, (route) => route.fulfill({ contentType: "text/html", body: "<p>" }));
  await page.goto(`${site.url}blank`);
  await page.evaluate((keys) => Object.assign(localStorage, keys), keys);
  await ui.open();
  await expect(ui.formula).toHaveValue(formula);
  await ui.link("Practice").click();
  await expect(page.getByRole("button", { name: solved }).getByRole("img", { name: "done" })).toBeVisible();
  for (const text of earlier) {
    await ui.button("Examples").click();
    await page.getByRole("button", { name: text }).click();
    await expect(ui.formula).toHaveValue(text);
  }
});
