import { readFileSync } from "node:fs";
import { gzipSync } from "node:zlib";
import { expect, test } from "../support/fixtures.js";

const CASES = readFileSync(new URL("../typed-inputs.jsonl", import.meta.url), "utf8")
  .trim()
  .split("\n")
  .map((line) => JSON.parse(line));

const VERDICTS = { sat: /^(Satisfiable|Solvable)/, unsat: /^(Unsatisfiable|Unsolvable)/ };

/** The cases give their patterns as Rust and Python write them. */
const pattern = (says) => new RegExp(says.replace("(?i)", ""), says.startsWith("(?i)") ? "i" : "");

const readAs = (page) => page.getByRole("group", { name: "Read as" });

test("every typed input holds in the page", async ({ ui, page }) => {
  test.slow();
  for (const { input, flags = [], packed, verdict, cost, says } of CASES) {
    await test.step(input, async () => {
      const isTable = flags.includes("--problem");
      if (isTable) {
        await ui.open({ page: "assignment" });
        await page.getByRole("textbox", { name: "Weights" }).fill(input);
        if (flags.includes("--maximize")) await page.getByLabel(/maximi/i).check();
      } else if (packed) {
        await ui.open();
        await ui.button("Examples").click();
        const file = { name: "input.gz", mimeType: "application/gzip", buffer: gzipSync(input) };
        await page.locator("input[type=file]").setInputFiles(file);
        await expect(ui.formula).toHaveValue(input);
      } else {
        await ui.open(flags[0] === "--colors" ? { colors: Number(flags[1]) } : {});
        await ui.formula.fill(input);
      }
      if (says && cost === undefined && (!verdict || (await page.locator(".warning").count()) > 0)) {
        const remarks = page.locator(".warning, .read-as, [role=alert]");
        await expect(remarks.filter({ hasText: pattern(says) }).first()).toBeVisible();
      } else if (isTable) {
        await expect(page.locator(".optima tbody tr").first().locator("td").first()).toHaveText(String(cost));
      } else {
        await ui.button("Solve").click();
        await expect(ui.result).toHaveText(VERDICTS[verdict]);
      }
    });
  }
});

test("the formula is typeset as it was read, and anything else is described", async ({ ui, page }) => {
  await ui.open();
  await ui.formula.fill("x_1 | y & !x_{2}");
  await expect(readAs(page)).toHaveText("x1 ∨ (y ∧ ¬x2)");
  await expect(readAs(page).locator("sub")).toHaveText(["1", "2"]);
  await ui.formula.fill("p cnf 3 1\n1 -2 0");
  await expect(readAs(page)).toHaveText("DIMACS CNF with 3 variables and 1 clause.");
  await ui.formula.fill("p edge 3 1\ne 1 2");
  await expect(readAs(page)).toHaveText("A graph with 3 vertices and 1 edge.");
});

test("a doubt stands beside the answer, and its other reading is one press away", async ({ ui, page }) => {
  await page.setViewportSize({ width: 1366, height: 768 });
  await ui.open();
  await ui.formula.fill("(p -> q) ^ p ^ ~q");
  await ui.button("Solve").click();
  await expect(ui.result).toHaveText(/^Satisfiable.*“\^” is read as “xor”/);
  await expect(ui.result.locator(".warning")).toBeInViewport({ ratio: 1 });
  await expect(ui.button("Read ^ as “and”")).toBeInViewport({ ratio: 1 });
  expect(await page.evaluate(() => document.documentElement.scrollHeight)).toBe(768);

  await ui.button("Read ^ as “and”").click();
  await expect(ui.formula).toHaveValue("(p -> q) & p & ~q");
  await ui.button("Solve").click();
  await expect(ui.result).toHaveText(/^Unsatisfiable/);
  await expect(page.locator(".warning")).toHaveCount(0);
});

test("a refusal offers both readings", async ({ ui }) => {
  await ui.open();
  await ui.formula.fill("p nand q nand r");
  await expect(ui.button("Take the left first")).toBeVisible();
  await ui.button("Take the right first").click();
  await expect(ui.formula).toHaveValue("p nand (q nand r)");
  await expect(ui.alert).toHaveCount(0);
});

test("a stored text that now reads otherwise, or not at all, opens whole", async ({ ui }) => {
  // The first release saw three variables here, and so had more nodes and a larger matrix.
  const stored = {
    positions: [0, 1, 2, 3, 4].map((node) => [100 * node, 50 * (node % 2)]),
    picks: [
      [11, 11, true],
      [5, 12, false],
    ],
    step: 9,
  };
  await ui.open({ ...stored, text: "(x̄ | x) & True" });
  await expect(ui.formula).toHaveValue("(x̄ | x) & True");
  await ui.button("Solve").click();
  await expect(ui.result).toHaveText(/^Satisfiable.*“not x”/);

  await ui.open({ ...stored, settings: { solution: "0" }, text: "ROWS\n(a | b)" });
  await expect(ui.formula).toHaveValue("ROWS\n(a | b)");
  await expect(ui.alert).toContainText("MPS");
  await expect(ui.result).toHaveText(/Not solved yet/);
});

test("a link opens with its = encoded, or with a space after it", async ({ ui }) => {
  await ui.open({ text: "a | b" });
  const fragment = new URL(await ui.shareLink()).hash;
  for (const address of [fragment.replace("=", "%3D"), `${fragment}%20`, "#f%3Da%20%7C%20b"]) {
    await ui.open("?example=tiny");
    await ui.open(address);
    await expect(ui.formula).toHaveValue("a | b");
  }
});
