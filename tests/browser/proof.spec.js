import { clickCells, expect, picture, test } from "../support/fixtures.js";

const TINY = "(a | !b) & (b)";

test("the chain steps forward and back, by buttons and by keys", async ({ ui, page }) => {
  await ui.open({ text: TINY, picks: [[3, 3, true]], step: 0 });
  const captions = [
    "Make the upper block of b in C1 true.",
    "The upper block of b in C1 is true, so it has no use for its F link.",
    "The lower block of b in C2 has lost its F partner, so it must be true.",
    "A block has just one value, so its F star is out.",
    "The lower block of b in C2 is true, so it pairs off along its T link.",
  ];
  const pictures = [];
  for (const [index, caption] of captions.entries()) {
    await expect(ui.step).toHaveText(caption);
    pictures.push(await picture(ui.region("Matrix")));
    await page.keyboard.press(index % 2 ? "PageDown" : "ArrowRight");
  }
  expect(new Set(pictures).size).toBe(captions.length);
  for (const earlier of pictures.toReversed()) {
    await ui.button("Previous step").click();
    expect(await picture(ui.region("Matrix"))).toBe(earlier);
  }
  await page.keyboard.press("End");
  await expect(ui.step).toHaveText(/^Solved by hand/);
  await page.keyboard.press("Home");
  await ui.field("Speed").selectOption("16×");
  await ui.button("Play").click();
  await expect(ui.step).toHaveText(/^Solved by hand/);
});

test("a contradiction names its picks, which can be taken back", async ({ ui, page }) => {
  await ui.open({ text: "(a | b) & (c)" });
  await clickCells(ui.region("Matrix"), [
    [5, 5],
    [2, 2],
  ]);
  await ui.button("To the end").click();
  await expect(ui.step).toHaveText(/^Solved by hand/);
  await ui.button("Clear picks").click();
  await ui.open({
    text: "(a | b) & (c)",
    picks: [
      [5, 5, true],
      [1, 1, false],
      [3, 3, false],
    ],
  });
  await expect(ui.step).toHaveText(/^Contradiction.*“a = false” and “b = false”/);
  await ui.button("Take back b = false, at fault").click();
  await expect(ui.result).toContainText("solved it by hand");
  await ui.open({ text: "(a) & (b)", picks: [[1, 1, false]] });
  await expect(page.getByRole("region", { name: "Minor of C1" })).toContainText("has no 1 left");
});

test("a link opens in mid-proof, and a clicker runs on into the next chapter", async ({ ui, page }) => {
  await ui.open({ page: "proof", settings: { chapter: "3" } });
  for (let it = 0; it < 4; it++) await ui.button("Next step").click();
  const caption = await ui.step.textContent();
  await ui.open(`#${(await ui.shareLink()).split("#")[1]}`);
  await expect(ui.step).toHaveText(caption);
  await page.keyboard.press("End");
  await expect(ui.step).toContainText("No link is left to it");
  await page.keyboard.press("PageDown");
  await expect(page.getByRole("button", { name: "Clause testing" })).toHaveAttribute("aria-pressed", "true");
  await page.keyboard.press("PageDown");
  const before = await ui.step.textContent();
  await page.getByRole("button", { name: /^a = / }).click();
  await expect(ui.step).toContainText(before.includes("a = T") ? "a = F" : "a = T");
});

for (const [name, text, conclusion] of [
  ["satisfiable", "(a | b | !c) & (!a | c) & (!b | c)", "just the 4 satisfying"],
  ["unsatisfiable", "(a | b) & (a | !b) & (!a)", "All 4 assignments fail"],
  ["NAE", "nae(a, b, c) & nae(a, !b)", "just the 2 satisfying"],
  ["one-variable", "(a)", "just the 1 satisfying"],
]) {
  test(`every chapter can be walked on the ${name} instance`, async ({ ui, page }) => {
    await ui.open({ text, page: "proof" });
    const told = await page.evaluate(async () => {
      const captions = [];
      const position = () =>
        document.querySelector(".tabs [aria-pressed=true]").textContent +
        document.querySelector(".count")?.textContent;
      const moved = async (before) => {
        for (let it = 0; it < 200 && before === position(); it++)
          await new Promise((resolve) => setTimeout(resolve, 10));
      };
      for (let before; before !== position(); await moved(before)) {
        before = position();
        captions.push([
          before,
          document.querySelector("[aria-label=Step]").textContent,
          document.querySelectorAll("canvas").length,
        ]);
        document.querySelector('[aria-label="Next step"]')?.click();
      }
      return captions;
    });
    expect(new Set(told.map(([position]) => position.replace(/\d+ \/ \d+/, ""))).size).toBe(
      await page.getByRole("group", { name: "Chapter" }).getByRole("button").count(),
    );
    const bare = told.filter(([, caption, figures]) => caption.length < 20 || figures === 0);
    expect(bare.filter(([position]) => !position.includes("classic"))).toEqual([]);
    expect(told.some(([, caption]) => caption.includes(conclusion))).toBe(true);
    if (name === "NAE") {
      await ui.button("The classic way").click();
      await ui.button("Use an example that suits it").click();
      await expect(ui.region("Garey and Johnson")).toBeVisible();
    }
  });
}

test("terms are defined, and Present shows two panels", async ({ ui, page }) => {
  await ui.open();
  await ui.button("Present").click();
  await expect(page.locator("canvas:visible")).toHaveCount(2);
  await expect(ui.region("The rule")).toBeHidden();
  await ui.button("Triples").click();
  await expect(ui.region("3D matching")).toBeVisible();
  await ui.button("Leave the presentation").click();
  await ui.link("Proof").click();
  await page.locator(".term").first().focus();
  await expect(page.getByRole("tooltip")).toContainText("as hard as anything in NP");
});

test("the proof prints as a handout", async ({ ui, page }) => {
  await ui.open({ page: "proof" });
  await page.evaluate(() => dispatchEvent(new Event("beforeprint")));
  await page.emulateMedia({ media: "print" });
  await expect(page.locator("#paper h2:visible")).toHaveCount(13);
  await expect(page.locator("#paper figure")).toHaveCount(43);
  await expect(page.locator("#app")).toBeHidden();
});
