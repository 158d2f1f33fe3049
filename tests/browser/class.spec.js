import { clickCells, expect, pressCells, test } from "../support/fixtures.js";

/** The captions of the model answer, from which the test learns what to click. */
async function modelAnswer(ui) {
  await ui.button("Model answer").click();
  const captions = [await ui.step.textContent()];
  while (await ui.button("Next step").isEnabled()) {
    await ui.button("Next step").click();
    captions.push(await ui.step.textContent());
  }
  await ui.button("Back to my answer").click();
  return captions.join("\n");
}

const cellsIn = (text, pattern = /\((\d+), (\d+)\)/g) =>
  [...text.matchAll(pattern)].map((it) => [Number(it[1]), Number(it[2])]);

const EXERCISES = [
  [
    "Find the matching",
    (ui, model, count) => clickCells(ui.region("Matrix"), cellsIn(model).slice(...count), false),
    /has 0 picks/,
  ],
  [
    "Next implication",
    (ui, model, [from]) => clickCells(ui.region("Matrix"), from ? cellsIn(model) : [[16, 16]]),
    /decided already|also has|no rule/,
  ],
  [
    "Missing gadget",
    (ui, model, count) => pressCells(ui.region("Gadget"), cellsIn(model).slice(...count)),
    /it should hold/,
  ],
  [
    "Read the assignment",
    async (ui, model, [from]) => {
      for (const [, name] of from ? model.matchAll(/so (\w) is true/g) : [])
        await ui.button(`Variable ${name}`).click();
    },
    /T star circled/,
  ],
  [
    "Carry it to 3DM",
    (ui, model, count) =>
      pressCells(ui.region("Layers"), cellsIn(model, /Row (\d+).*layer (\d+)/g).slice(...count)),
    /half of the layers/,
  ],
  [
    "Find the error",
    (ui, model, [from]) => clickCells(ui.region("Matrix"), from ? cellsIn(model).slice(-1) : [[1, 1]]),
    /its ring is broken/,
  ],
  [
    "Design a gadget",
    (ui, model, count) => pressCells(ui.region("Gadget"), cellsIn(model).slice(...count)),
    /it should hold/,
  ],
];

for (const [kind, [name, answer, counterexample]] of EXERCISES.entries()) {
  test(`${name} refutes a wrong answer and accepts a right one`, async ({ ui, page }) => {
    await ui.open({ page: "practice", settings: { "practice.kind": String(kind) } });
    const model = await modelAnswer(ui);
    await answer(ui, model, [0, 1]);
    await ui.button("Check").click();
    await expect(ui.result).toHaveText(/^Not yet/);
    await expect(ui.result).toHaveText(counterexample);
    await answer(ui, model, [1]);
    await ui.button("Check").click();
    await expect(ui.result).toHaveText(/^Right/);
    await page.reload();
    await expect(page.getByText("1 of 11 solved")).toBeVisible();
  });
}

test("a lesson is collected, ordered, shared and played, and its notes run nothing", async ({ ui, page }) => {
  await ui.open({ text: "(p | q)" });
  await ui.button("More").click();
  await ui.button("Lessons").click();
  await ui.button("Add this view").click();
  await ui
    .field("Note 1")
    .fill(
      "**Bold** <img src=x onerror=alert(1)> ![far](https://example.org/a.png) [bad](javascript:alert(1))",
    );
  await ui.link("Gadgets").click();
  await ui.button("Limits").click();
  await ui.button("Add this view").click();
  await ui.field("Note 2").fill("Counting");
  await ui.button("Move up").last().click();
  await ui.open(`#${(await ui.shareLink()).split("#")[1]}`);
  await ui.button("Start").click();
  const lesson = ui.region("Lesson");
  await expect(lesson).toContainText("Counting");
  await expect(ui.step).toContainText("classes outnumber matrices");
  await page.keyboard.press("PageDown");
  await expect(ui.region("Matrix")).toContainText("8 × 8");
  await expect(lesson.locator("strong")).toHaveText("Bold");
  await expect(lesson).toContainText("<img src=x");
  await expect(lesson.locator("img, a")).toHaveCount(0);
});

test("a slide can end before its timeline does", async ({ ui, page }) => {
  await ui.open({ page: "proof", settings: { "lesson.open": "1" } });
  await ui.button("Add this view").click();
  await ui.button("Next step").click();
  await ui.button("End it at this step").click();
  await ui.link("Gadgets").click();
  await ui.button("Add this view").click();
  await ui.button("Start").click();
  await page.keyboard.press("PageDown");
  await expect(page.locator(".count")).toHaveText("2 / 2");
  await page.keyboard.press("PageDown");
  await expect(page.getByRole("group", { name: "Values" })).toBeVisible();
});

for (const [name, length] of [
  ["The 15-minute lesson", 10],
  ["The 50-minute lesson", 18],
]) {
  test(`${name} states its claim, and has a figure on every slide that is not text alone`, async ({
    ui,
    page,
  }) => {
    await ui.open({ settings: { "lesson.open": "1" } });
    await ui.button(name).click();
    await ui.button("Start").click();
    await expect(ui.region("Lesson")).toContainText(/NP-complete.*polynomial/);
    for (let slide = 1; slide <= length; slide++) {
      await expect(ui.region("Lesson")).toContainText(`${slide} / ${length}`);
      await expect(page.locator("canvas:visible, .puzzle, .slide.alone").first()).toBeVisible();
      if (slide < length) await ui.button("Next slide").click();
    }
  });
}

test("an exercise set prints with its answers", async ({ ui, page }) => {
  await ui.open({ page: "practice" });
  await page.evaluate(() => dispatchEvent(new Event("beforeprint")));
  await expect(page.locator("#paper figure")).toHaveCount(22);
  await ui.field("With the answers").uncheck();
  await expect(page.locator("#paper figure")).toHaveCount(11);
});
