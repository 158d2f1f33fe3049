import { clickCells, expect, test } from "../support/fixtures.js";

test("lines that reach the target are carried back to an assignment", async ({ ui }) => {
  await ui.open({ text: "(!a)", page: "proof" });
  await ui.button("Subset Sum").click();
  await ui.button("Reach the target").click();
  const choose = (...cells) => clickCells(ui.region("Matrix"), cells);
  await choose([1, 1], [2, 2]);
  await expect(ui.step).toHaveText(/^Over 1 in 1 place/);
  await choose([1, 1], [4, 4], [1, 3], [3, 1]);
  await expect(ui.step).toHaveText(/^That is the target/);
  await ui.button("Next step").click();
  await expect(ui.step).toHaveText(/^Your lines/);
  await ui.button("Next step").click();
  await ui.button("Next step").click();
  await expect(ui.step).toContainText("a = F");
});
