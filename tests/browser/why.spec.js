// Focus, and the reasons for a verdict.
import { expect, test } from "../support/fixtures.js";

const matrix = (ui) => ui.region("Matrix").locator("canvas");

test("a node folds the matrix to its own lines, and a link keeps the fold", async ({ ui }) => {
  await ui.open({});
  await ui.button("Variable c").press("Enter");
  await expect(matrix(ui)).toHaveAccessibleName(/folded to 12 rows/);
  await expect(ui.region("Ring of c")).toBeVisible();
  await ui.button("Clause C2").press("Enter");
  await ui.open(new URL(await ui.shareLink()).hash);
  await expect(matrix(ui)).toHaveAccessibleName(/folded to 8 rows/);
  await expect(ui.region("Gadget of C2")).toBeVisible();
  await ui.field("Focus").selectOption("All of it");
  await expect(matrix(ui)).not.toHaveAccessibleName(/folded/);
});

test("a yes is walked back to its assignment", async ({ ui }) => {
  await ui.open({ text: "(a | b) & (!a)", settings: { solution: "0" } });
  await ui.button("Why?").click();
  await ui.button("Next step").click();
  await expect(ui.step).toContainText("so a is false");
  await ui.button("To the end").click();
  await expect(ui.step).toContainText("a = F and b = T");
});

test("a no is argued in the formula's words", async ({ ui }) => {
  await ui.open({ text: "(a | b) & (a | !b) & (!a | b) & (!a | !b)", settings: { solution: "0" } });
  await expect(ui.step).toContainText("clash");
  await ui.button("Why?").click();
  for (const words of [
    "Suppose that a is true",
    "unless b is true",
    "C4, (¬a ∨ ¬b), fails",
    "a cannot be true",
  ]) {
    await expect(ui.step).toContainText(words);
    await ui.button("Next step").click();
  }
  await ui.button("To the end").click();
  await expect(ui.step).toContainText("all 2 cases");
});

test("a step back from the answer and a step on return to it", async ({ ui }) => {
  await ui.open({ settings: { solution: "0" } });
  await expect(ui.step).toContainText("green picks");
  await ui.button("Previous step").click();
  await expect(ui.step).not.toContainText("green picks");
  await ui.button("Next step").click();
  await expect(ui.step).toContainText("green picks");
});

test.describe("on a phone", () => {
  test.use({ viewport: { width: 390, height: 844 }, hasTouch: true, isMobile: true });

  test("a large matrix folds by itself, Solve is clear of the caption, and a blank formula opens on its graph", async ({
    ui,
  }) => {
    await ui.open({});
    await expect(matrix(ui)).toHaveAccessibleName(/folded to 12 rows/);
    const [solve, caption] = [await ui.button("Solve").boundingBox(), await ui.step.boundingBox()];
    expect(solve.y + solve.height).toBeLessThan(caption.y);
    await ui.formula.fill("");
    await expect(ui.region("Factor graph")).toBeVisible();
  });
});

test("pigeons are counted, and the proof can be saved for VeriPB", async ({ ui }) => {
  const seats = (pigeon) => Array.from({ length: 11 }, (_, hole) => `p${pigeon}h${hole}`);
  const pigeons = Array.from({ length: 12 }, (_, pigeon) => seats(pigeon));
  const holes = seats(0).map((_, hole) => `atmost(1; ${pigeons.map((own) => own[hole]).join(", ")})`);
  await ui.open({
    text: [...pigeons.map((own) => own.join(" | ")), ...holes].join("\n"),
    settings: { solution: "0" },
  });
  await expect(ui.step).toContainText(
    "These 12 clauses need 12 true literals, but theirs fall into 11 groups",
  );
  await ui.button("Why?").click();
  await expect(ui.region("Too few groups").locator("canvas")).toHaveAccessibleName(
    /12 squares over 11 circles/,
  );
  await ui.button("Answer options").click();
  expect(String(await ui.download(ui.button("Save a proof for VeriPB")))).toContain("conclusion UNSAT");
  await ui.region("Matrix").getByRole("button", { name: "Figure options" }).click();
  expect(String(await ui.download(ui.button("Save as OPB")))).toMatch(/^\* #variable=.*\n\+1 x1 .*= 1 ;/);
});

test("a verdict restyles its own panel, and not each line of a long formula", async ({
  ui,
  page,
  browser,
}) => {
  const lines = 1500;
  await ui.open({ text: Array.from({ length: lines }, (_, line) => `(x${line % 40} | y)`).join("\n") });
  await expect(matrix(ui)).toBeVisible();
  await browser.startTracing(page, { categories: ["devtools.timeline"] });
  await ui.button("Solve").click();
  await expect(ui.result).toHaveText(/^Satisfiable/);
  await page.evaluate(() => new Promise(requestAnimationFrame));
  const { traceEvents } = JSON.parse(await browser.stopTracing());
  const restyled = traceEvents.map((event) => event.args?.elementCount).filter(Boolean);
  expect(restyled.length).toBeGreaterThan(0);
  expect(Math.max(...restyled)).toBeLessThan(lines);
});
