// Learn, and the board in The rule.
import { centre, drag, expect, test } from "../support/fixtures.js";

async function press(region, cells) {
  for (const [row, column] of cells)
    await region.getByRole("button", { name: `Row ${row}, column ${column}:` }).click();
}

test("the first board is solved in four presses, and leads on to the second level", async ({ ui }) => {
  await ui.open();
  const rule = ui.region("The rule");
  await press(rule, [
    [1, 1],
    [2, 2],
  ]);
  await expect(rule).toContainText("only one of its stars");
  await press(rule, [
    [2, 2],
    [3, 3],
    [2, 4],
    [4, 2],
  ]);
  await expect(rule).toContainText("Solved");
  await ui.button("On to Learn").click();
  await expect(ui.button("Retry")).toHaveAttribute("aria-pressed", "true");
  await expect(ui.button("Pick done")).toBeVisible();
});

test("a wrong answer gets its counterexample, and a right one is kept", async ({ ui, page }) => {
  await ui.open("?page=learn&level=agree");
  const puzzle = ui.region("Puzzle");
  await press(puzzle, [
    [2, 4],
    [4, 2],
    [1, 3],
  ]);
  await ui.button("Check").click();
  await expect(ui.result).toHaveText(/^Not yet With a false and b false, row 3 has no 1 left/);
  await expect(ui.button("F F")).toHaveAttribute("aria-pressed", "true");
  await expect(puzzle.getByRole("group")).toHaveAccessibleName("A 4 by 4 matrix with 3 ones: 2 chosen.");

  await puzzle.getByRole("button", { name: "Row 4, column 1:" }).press("ArrowUp");
  await page.keyboard.press("Enter");
  await ui.button("Check").click();
  await expect(ui.result).toHaveText(/^Solved/);
  await page.reload();
  await expect(ui.button("Agree done")).toBeVisible();
  await ui.button("Check").click();
  await expect(ui.result).toHaveText(/^Solved/);
  await ui.button("Next level").click();
  await expect(ui.result).toBeEmpty();
});

test("a line of the gadget is drawn by two presses, by keys or by a drag", async ({ ui, page }) => {
  await ui.open("?page=learn&level=gadget");
  await ui.button("Row a if F").click();
  await ui.button("Column b if T").click();
  await ui.button("Row b if T").press("Enter");
  await ui.button("Column a if F").press("Enter");
  for (const [row, column] of [
    ["a if F", "c if T"],
    ["c if T", "a if F"],
  ])
    await drag(page, await centre(ui.button(`Row ${row}`)), await centre(ui.button(`Column ${column}`)));
  await ui.button("Check").click();
  await expect(ui.result).toHaveText(/^Solved/);
});

test("a level that does not exist is named", async ({ ui }) => {
  await ui.open("?page=learn&level=nonesuch");
  await expect(ui.alert).toContainText("no level called “nonesuch”");
});

test.describe("on a phone", () => {
  test.use({ viewport: { width: 390, height: 844 }, hasTouch: true, isMobile: true });

  test("every level fits, has cells of 44 pixels, and can be solved", async ({ ui, page }) => {
    await ui.open("?page=learn");
    for (const level of await page.getByRole("group", { name: "Level" }).getByRole("button").all()) {
      await level.tap();
      await expect(level).toHaveAttribute("aria-pressed", "true");
      const boxes = await page
        .locator(".tile")
        .evaluateAll((tiles) => tiles.map((tile) => tile.getBoundingClientRect().toJSON()));
      expect(
        boxes.filter((box) => box.width < 44 || box.height < 44 || box.left < 0 || box.right > 390),
      ).toEqual([]);
      if (boxes.length <= 36 && (await ui.region("Cases").count())) {
        await page.evaluate(() => scrollTo(0, 0));
        for (const part of [ui.region("Puzzle"), ui.region("Cases"), ui.button("Check")])
          await expect(part).toBeInViewport({ ratio: 0.99 });
      }
      expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(390);
      await ui.button("Check").tap();
      await expect(ui.result).toHaveText(/^Not yet/);
      await expect(ui.result).toBeInViewport();
      for (const name of ["Hint", "Hint", "Show an answer", "Check"]) await ui.button(name).tap();
      await expect(ui.result).toHaveText(/^Solved/);
    }
  });
});
