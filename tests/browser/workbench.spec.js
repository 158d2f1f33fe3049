import { truncateSync, writeFileSync } from "node:fs";
import { centre, clickCells, drag, expect, picture, pressCells, test } from "../support/fixtures.js";
import { corpus, FIRST, OPENING, paste, publicFile } from "../support/site.js";

test("the first view fits the screen and has the predicted counts", async ({ ui, page }) => {
  await ui.open();
  await expect(ui.formula).toHaveValue(OPENING);
  await expect(ui.region("Matrix")).toContainText(/4E += 12.*6E − 3m += 12.*10E − 3m += 24/s);
  expect(await page.evaluate(() => document.documentElement.scrollHeight)).toBe(768);
  await ui.button("Solve").click();
  await expect(page.getByText("1 model, 1 matching")).toBeVisible();
});

test("a formula drawn by pointer is solved, shared, and reopens as the same picture", async ({
  ui,
  page,
  browser,
}) => {
  await ui.open({ text: "" });
  for (const name of ["variable", "variable", "clause", "clause"]) await ui.button(`Add ${name}`).click();
  const at = (name) => centre(ui.button(name));
  for (const [variable, clause] of [
    ["a", "C1"],
    ["b", "C1"],
    ["b", "C2"],
  ]) {
    await drag(page, await at(`Variable ${variable}`), await at(`Clause ${clause}`));
  }
  await ui.button("Edge b to C1").click();
  await expect(ui.formula).toHaveValue("(a | !b) & (b)");
  const [x, y] = await at("Variable b");
  await drag(page, [x, y], [x + 30, y + 70]);
  await ui.button("Solve").click();
  await expect(ui.result).toHaveText(/^Satisfiable a = T b = T/);
  await page.mouse.click(x, y + 20);
  await page.mouse.move(0, 0);
  const pictures = async (it) =>
    Promise.all(["Factor graph", "Matrix"].map((name) => picture(it.getByRole("region", { name }))));
  const drawn = await pictures(page);

  const other = await browser.newPage({ viewport: { width: 1366, height: 768 } });
  await other.goto(await ui.shareLink());
  await expect(other.getByRole("status", { name: "Result" })).toHaveText(/^Satisfiable/);
  expect(await pictures(other)).toEqual(drawn);
  await other.close();
});

test("nodes are not offered as buttons before their places are known", async ({ ui, page }) => {
  await page.addInitScript(() => {
    const measured = new Promise((resolve) => addEventListener("measure", resolve));
    window.ResizeObserver = class extends ResizeObserver {
      constructor(report) {
        super(() => measured.then(() => report()));
      }
    };
  });
  await ui.open();
  await expect(ui.button("Variable a")).toHaveCount(0);
  await page.evaluate(() => dispatchEvent(new Event("measure")));
  await expect(ui.button("Variable a")).toBeVisible();
});

test("the main job works by keyboard alone", async ({ ui, page }) => {
  const reach = async (name, key = "Enter") => {
    const target = typeof name === "string" ? ui.button(name) : name;
    for (let it = 0; it < 90 && !(await target.evaluate((it) => it === document.activeElement)); it++)
      await page.keyboard.press("Tab");
    await expect(target).toBeFocused();
    await page.keyboard.press(key);
  };
  await ui.open({ text: "" });
  await reach("Add variable");
  await reach("Add clause");
  await reach("Variable a", "Shift+Enter");
  await reach("Edge a to C1");
  await expect(ui.formula).toHaveValue("(!a)");
  await reach(ui.region("Matrix").locator("canvas"), "ArrowDown");
  await page.keyboard.press("ArrowDown");
  await page.keyboard.press("Enter");
  await expect(ui.step).toContainText("of a in C1 false");
  await page.keyboard.press("End");
  await expect(ui.result).toContainText("solved it by hand");
  await reach("Solve");
  await expect(ui.result).toHaveText(/^Satisfiable a = F/);
  await reach("Share");
  await expect(page.getByRole("textbox", { name: "Link" })).toHaveValue(/#s1=/);
});

test("the text and the drawing leave each other's arrangement alone", async ({ ui, page }) => {
  await ui.open({ text: "# mine\n(a ∨ ¬b)\n(b)" });
  const [x, y] = await centre(ui.button("Variable a"));
  await drag(page, [x, y], [x + 60, y - 20]);
  await expect(ui.button("Undo")).toBeEnabled();
  const moved = await centre(ui.button("Variable a"));
  await ui.button("Clause C1").click();
  await ui.field("Kind of clause").selectOption("NAE");
  await ui.button("Variable b").click();
  await ui.field("Name").fill("z");
  await ui.field("Name").press("Enter");
  await expect(ui.formula).toHaveValue("# mine\nnae(a, ¬z)\n(z)");
  await ui.formula.fill("# mine\nnae(a, ¬z)\n(z ∨ a)");
  await expect(ui.button("Edge a to C2")).toBeAttached();
  expect(await centre(ui.button("Variable a"))).toEqual(moved);
  for (let it = 0; it < 4; it++) await ui.button("Undo").click();
  expect(await centre(ui.button("Variable a"))).toEqual([x, y]);
  await ui.button("Redo").click();
  await ui.button("Clause C2").click();
  await ui.button("Delete").click();
  await expect(ui.formula).toHaveValue("# mine\n(a ∨ ¬b)");
});

test("a typo is pointed at while the last picture stays, and an edit clears the answer", async ({ ui }) => {
  await ui.open({});
  await ui.button("Solve").click();
  await expect(ui.result).toHaveText(/^Satisfiable/);
  await ui.formula.fill(`${FIRST} & (<b>`);
  await expect(ui.alert).toHaveText(/Line 1, column 39: “<” has no meaning/);
  await expect(ui.region("Matrix")).toContainText("28 × 28");
  await ui.formula.fill("a & !a");
  await expect(ui.result).toContainText("Not solved yet");
});

test("pointing links the views, and a cell says why it is there", async ({ ui, page }) => {
  await ui.open({});
  const plain = await picture(ui.region("Matrix"));
  await ui.button("Clause C2").hover();
  await expect(page.locator(".backdrop .lit").first()).toHaveText("(!a | c)");
  expect(await picture(ui.region("Matrix"))).not.toBe(plain);
  await ui.button("Close the rule").click();
  await ui.region("3D matching").getByRole("switch").check();
  await page.getByText("(16, 2, 22)").hover();
  await expect(page.locator(".why")).toContainText("This 1 links the lower block of a in C1");
});

test("a no comes with a clash, and with evidence that the page checks", async ({ ui, page }) => {
  await ui.open({ text: "(a | b) & (c | d) & (a | !b) & (!a)" });
  await ui.button("Solve").click();
  await expect(ui.result).toHaveText(/^Unsatisfiable/);
  await expect(ui.step).toContainText("C1, C3 and C4 clash");
  await ui.button("Answer options").click();
  const evidence = String(await ui.download(ui.button("Save the evidence")));
  const check = async (text) => {
    await ui.button("Answer options").click();
    await ui
      .field("Check an evidence file…")
      .setInputFiles({ name: "e.txt", mimeType: "text/plain", buffer: Buffer.from(text) });
  };
  await check(evidence.replace(/^(rows|columns).*\n/gm, ""));
  await expect(ui.alert).toContainText("The checker rejects");
  await check(evidence);
  await expect(ui.result).toHaveText(/^Unsatisfiable/);
  await expect(page.getByRole("alert")).toHaveCount(0);
});

test("the page refuses to save or check a file past its limit", async ({ ui }, testInfo) => {
  const names = Array.from({ length: 60 }, (_, index) => `x${index + 1}`).join(", ");
  await ui.open({ text: `exactly(30; ${names})\n`.repeat(300) });
  await ui.region("Matrix").getByRole("button", { name: "Figure options" }).click();
  await ui.button("Save as DIMACS").click();
  await expect(ui.alert).toContainText("limit of 256 MB", { timeout: 60_000 });

  const hollow = testInfo.outputPath("evidence.txt");
  writeFileSync(hollow, "");
  truncateSync(hollow, 256 * 2 ** 20 + 1);
  await ui.open({ text: "a" });
  await ui.button("Answer options").click();
  await ui.field("Check an evidence file…").setInputFiles(hollow);
  await expect(ui.alert).toContainText("limit of 256 MB of evidence");
});

test("further solutions, exact cover, and a search to watch", async ({ ui, page }) => {
  await ui.open({ text: "nae(a, b)", settings: { solution: "0" } });
  await expect(ui.result).toHaveText(/a = (T b = F|F b = T)/);
  const first = (await ui.result.textContent()).match(/a = ./)[0];
  await ui.button("Next solution").click();
  await expect(ui.result).toContainText(first === "a = T" ? "a = F" : "a = T");
  await expect(ui.button("Next solution")).toBeDisabled();
  await ui.button("Answer options").click();
  await ui.button("Cover the triples directly").click();
  await expect(ui.result).toHaveText(/^Satisfiable a = .*exact cover/);
  await ui.open("?example=triples");
  await ui.button("Solve").click();
  await expect(ui.result).toHaveText(/^Solvable/);

  await ui.open({ text: "a & !a", settings: { search: "1" }, step: 0 });
  for (const event of ["Decide", "Propagate", "Conflict", "Back up"]) {
    await expect(ui.step).toHaveText(new RegExp(`^${event}`));
    await ui.button("Next step").click();
  }
  await page.keyboard.press("End");
  await expect(page.getByText("needs 16 of 16 choices")).toBeVisible();
  await expect(ui.region("Naive method")).toContainText("These stars leave 1 row with 0 columns");
});

test("a long search reports progress and can be stopped", async ({ ui }) => {
  await ui.open({ settings: { "random.variables": "500", "random.clauses": "2200" } });
  await ui.button("Examples").click();
  await ui.page.getByRole("button", { name: "Random…" }).click();
  await ui.button("Generate").click();
  await ui.button("Solve").click();
  await expect(ui.result).toHaveText(/[1-9][\d,]* conflicts so far/);
  await ui.button("Stop").click();
  await expect(ui.result).toHaveText(/^Stopped/);
  await ui.formula.fill("a");
  await ui.button("Solve").click();
  await expect(ui.result).toHaveText(/^Satisfiable/);
});

test("a matrix is edited cell by cell", async ({ ui }) => {
  await ui.open({ text: "* . 0 0\n. * 0 0\n0 0 * .\n0 0 . *" });
  await ui.field("Edit cells").check();
  await clickCells(ui.region("Matrix"), [[1, 3]], false);
  await pressCells(ui.region("Matrix"), [[3, 1]]);
  await expect(ui.formula).toHaveValue("* · 1 0\n· * 0 0\n1 0 * ·\n0 0 · *");
  await ui.button("Solve").click();
  await expect(ui.result).toHaveText(/^Solvable/);
});

test("a graph is drawn and coloured", async ({ ui, page }) => {
  await ui.open({ text: "p edge 3 2\ne 1 2\ne 2 3", colors: 2 });
  await ui.button("Solve").click();
  await expect(ui.result).toHaveText(/^Satisfiable 1: colour/);
  await drag(page, await centre(ui.button("Vertex 1")), await centre(ui.button("Vertex 3")));
  await ui.button("Solve").click();
  await expect(ui.result).toHaveText(/^Unsatisfiable/);
  await ui.field("Colours").fill("3");
  await ui.button("Solve").click();
  await expect(ui.result).toHaveText(/^Satisfiable/);
});

test("the workbench offers the dictionary's simplifications", async ({ ui }) => {
  await ui.open({ text: "table(224; a, b, c)" });
  await ui.button("Clause C1").click();
  await ui.button("Simplify").click();
  await ui.button("Rule 4: it forces a to be true").click();
  await expect(ui.formula).toHaveValue("table(14; b, c) & (a)");
});

test("public files are pasted untouched", async ({ ui, page }) => {
  test.skip(!corpus, "ONE_IN_TWO_CORPUS is not set");
  await ui.open();
  const text = publicFile("satlib/uf20-91/uf20-01.cnf");
  await paste(page, text);
  await expect(ui.region("Matrix")).toContainText("1,092 × 1,092 · 1,365 ones");
  await expect(ui.region("3D matching")).toContainText("2,457 triples");
  await ui.button("Solve").click();
  await expect(ui.result).toHaveText(/^Satisfiable.*checked/);
  const shown = await ui.result.textContent();
  const clauses = text
    .match(/^ ?-?[1-9].* 0$/gm)
    .map((line) => line.trim().split(" ").slice(0, -1).map(Number));
  expect(
    clauses.filter((clause) =>
      clause.some((it) => shown.includes(`x${Math.abs(it)} = ${it > 0 ? "T" : "F"}`)),
    ),
  ).toHaveLength(91);
  await paste(page, publicFile("satlib/uuf50-218/uuf50-01.cnf"));
  await ui.button("Solve").click();
  await expect(ui.result).toHaveText(/^Unsatisfiable/);
});
