import { expect } from "@playwright/test";
import { centre, drag, pressCells, test } from "../support/fixtures.js";

/** @param {import("@playwright/test").Locator} result */
const optima = (result) => result.locator("td:not(.note)");

test("a table says how it was read, and offers the other reading", async ({ ui, page }) => {
  await ui.open({ page: "assignment" });
  await ui
    .field("Weights")
    .fill("| | A | B |\n|---|---|---|\n| x | 7 | * |\n| y | 4 | 8 |\n| Total | 11 | 8 |");
  await expect(page.getByText("Read as 2 rows and 2 columns.")).toBeVisible();
  await expect(optima(ui.result).first()).toHaveText("4");
  await expect(ui.result).toContainText("A * off the diagonal is read as 0");
  await expect(ui.result).toContainText("The row “Total” sums up the others");
  await ui.button("Forbid those cells").click();
  await expect(optima(ui.result).first()).toHaveText("15");
  await ui.button("Undo").click();
  await expect(optima(ui.result).first()).toHaveText("4");
});

test("a rectangle of profits is maximised, by hand and step by step", async ({ ui }) => {
  await ui.open({ page: "assignment", settings: { weights: "Profit,A,B\nx,6,2\ny,3,8\nz,1,5" } });
  await expect(optima(ui.result)).toHaveText(["3", "–", "–"]);
  await ui.button("Find the largest").click();
  await expect(optima(ui.result)).toHaveText(["14", "–", "–"]);
  await pressCells(ui.region("Assignment"), [
    [1, 1],
    [2, 2],
  ]);
  await expect(ui.step).toHaveText("That is a solution, and none is better.");
  await ui.button("Hungarian method").click();
  await expect(ui.step).toContainText("1 dummy column");
  await ui.button("Salesman").click();
  await expect(ui.step).toContainText("not square");
  await ui.open(`#${(await ui.shareLink()).split("#")[1]}`);
  await expect(optima(ui.result).first()).toHaveText("14");
});

test("a huge weight beside fractions leaves the optimum exact", async ({ ui }) => {
  await ui.open({ page: "assignment" });
  await ui.field("Weights").fill("1e30 0.12 0.31\n0.33 1e30 0.14\n0.16 0.35 1e30");
  await expect(optima(ui.result).first()).toHaveText("0.42");
  await ui.field("Weights").fill("1e300 1e300\n0.33 0.14");
  await expect(ui.alert).toContainText("too large to add exactly");
});

test("a graph with names keeps them when it is drawn on", async ({ ui, page }) => {
  await ui.open({ text: "Oslo Rome\nRome Bern", colors: 2 });
  await ui.button("Solve").click();
  await expect(ui.result).toHaveText(/^Satisfiable Oslo: colour/);
  await drag(page, await centre(ui.button("Vertex Oslo")), await centre(ui.button("Vertex Bern")));
  await expect(ui.formula).toHaveValue(/Oslo -- Bern/);
  await ui.button("Solve").click();
  await expect(ui.result).toHaveText(/^Unsatisfiable/);
});

test("an adjacency matrix is a graph once there is a number of colours", async ({ ui }) => {
  const text = "0 1 1\n1 0 1\n1 1 0";
  await ui.open({ text, colors: 2 });
  await ui.button("Solve").click();
  await expect(ui.result).toHaveText(/^Unsatisfiable/);
  await ui.open({ text });
  await ui.button("Read it as a graph").click();
  await expect(ui.button("Vertex 3")).toBeAttached();
});
