import { expect, pressCells, test } from "../support/fixtures.js";

test("the gadget bench follows families, values, tables and cells", async ({ ui, page }) => {
  await ui.open({ page: "gadgets" });
  await page.getByRole("combobox", { name: "Family" }).selectOption("SAT");
  await expect(page.getByRole("heading", { name: "Truth table 254" })).toBeVisible();
  await page.getByRole("switch", { name: "b" }).uncheck();
  await expect(ui.step).toContainText("the clause fails. Row “a if F” has no 1 left");
  await pressCells(ui.region("Gadget"), [[1, 1]]);
  await expect(page.getByRole("heading", { name: "Truth table 255" })).toBeVisible();
  await ui.button("TTT").click();
  await expect(ui.field("Clause")).toHaveValue("table(127; a, b, c)");
  await ui.region("Gadget").getByRole("button", { name: "Figure options" }).click();
  expect(String(await ui.download(ui.button("Save as LaTeX")))).toContain("\\begin{array}{cccccc}");
  await ui.button("Next step").click();
  await expect(ui.step).toContainText("belongs to no family");
  await ui.button("Limits").click();
  await expect(page.getByText("400,507,806,843,728")).toBeVisible();
});

test("the dictionary is searched, and shows where the paper is wrong", async ({ ui, page }) => {
  await ui.open({ page: "gadgets", settings: { "gadgets.section": "1" } });
  await expect(page.getByText("402 of 402 classes")).toBeVisible();
  await ui.field("Search the classes").fill("wrong");
  await expect(page.getByText("4 of 402 classes")).toBeVisible();
  await ui.field("Search the classes").fill("8443");
  await expect(ui.step).toContainText("it computes class 831");
  await ui.field("Search the classes").fill("a ^ b ^ c ^ d");
  await expect(ui.region("Table 27030")).toBeVisible();
});

test("a five-literal gadget is found, stopped, and used in a formula", async ({ ui }) => {
  await ui.open({ text: "", page: "gadgets", settings: { "gadgets.section": "2", "gadgets.seconds": "80" } });
  await ui.button("Parity").click();
  await ui.button("Find a gadget").click();
  await expect(ui.step).toHaveText(/conflicts/);
  await ui.button("Stop").click();
  await expect(ui.step).toHaveText(/^Stopped|may not be the smallest/);
  await ui.button("Empty").click();
  await ui.button("TFTFT").click();
  await ui.button("Find a gadget").click();
  await expect(ui.step).toHaveText(/^Proven minimal: a gadget with 5 ones/);
  await ui.button("Add it to the workbench").click();
  await ui.open(`#${(await ui.shareLink()).split("#")[1]}`);
  await ui.button("Solve").click();
  await expect(ui.result).toHaveText(/^Satisfiable a = T b = F c = T d = F e = T/);
});

test("a search for a gadget says when its time has run out", async ({ ui }) => {
  await ui.open({ page: "gadgets", settings: { "gadgets.section": "2", "gadgets.seconds": "1" } });
  await ui.button("Parity").click();
  await ui.button("Find a gadget").click();
  await expect(ui.step).toHaveText(/^Out of time|Time ran out/);
});

test("the Assignment page reproduces the worked example", async ({ ui, page }) => {
  await ui.open({ page: "assignment" });
  await expect(ui.result.locator("td:not(.note)")).toHaveText(["9", "4", "5"]);
  await pressCells(ui.region("One-in-Two"), [
    [1, 1],
    [2, 2],
  ]);
  await expect(ui.step).toHaveText("Block 1 uses more than one of its cells.");
  await pressCells(ui.region("One-in-Two"), [
    [2, 2],
    [2, 6],
    [3, 3],
    [4, 2],
    [5, 5],
    [6, 4],
  ]);
  await expect(ui.step).toHaveText("That is a solution, and none is cheaper.");
  await ui.field("Bound k").fill("4.5");
  await ui.field("Bound k").press("Enter");
  await expect(page.getByText("no, it cannot be met")).toBeVisible();
  for (const [section, ending] of [
    ["Matching", /perfect/],
    ["Hungarian method", /prices add up to 9/],
    ["One-in-Two", /dropped by 23/],
    ["One-in-Four", /would need a dot/],
    ["3D matching", /two optima are equal/],
    ["Salesman", /forbids every trip/],
    ["One-or-Two", /costs 0\. It uses both stars in 3 blocks/],
  ]) {
    await ui.button(section).click();
    await page.keyboard.press("End");
    await expect(ui.step).toHaveText(ending);
  }
  await page.getByRole("slider", { name: "Δ" }).fill("1");
  await expect(ui.step).toContainText("solves One-in-Two, at cost 5");
  await ui.field("Stars are free").uncheck();
  await expect(ui.result.locator("td:not(.note)").last()).toHaveText("13");
});

test("a table of weights is typed, refused, stopped and shared", async ({ ui }) => {
  await ui.open({ page: "assignment" });
  await ui.field("Weights").fill("1 2 3\n4 5");
  await expect(ui.alert).toContainText("ragged");
  await ui.field("Weights").fill("0,1;inf;3\n-4;0,2;6\n7;8;-0,25");
  await expect(ui.alert).toContainText("odd size");
  await ui.open(`#${(await ui.shareLink()).split("#")[1]}`);
  await expect(ui.result.locator("td").first()).toHaveText("0.05");
  await ui.field("Rows").fill("300");
  await ui.button("Draw at random").click();
  await expect(ui.result.locator("td:not(.note)").last()).toHaveText(/^[\d.]+ to [\d.]+$|^\? to [\d.]+$/);
  await ui.button("Stop").click();
  await expect(ui.result.locator("td:not(.note)").last()).toHaveText(/to [\d.]+$/);
});

const QUICK = { blocks: 20, draws: 20, small: 5, tables: 5, size: 20, longest: 10, dimension: 4, runs: 10 };
const SLOW = {
  blocks: 300,
  draws: 1000,
  small: 8,
  tables: 200,
  size: 120,
  longest: 200,
  dimension: 16,
  runs: 200,
  table: "*.11\n.*11\n11*.\n11.*",
};
const study = (index, values) => ({
  page: "experiments",
  settings: Object.fromEntries(
    Object.entries({ study: index, ...values }).map(([key, value]) => [`experiments.${key}`, String(value)]),
  ),
});

for (const [index, name, finding] of [
  [0, "Fixed stars", /best cost is 1\.\d+ ±/],
  [1, "One flip", /old permutation costs 3\.\d+/],
  [2, "Landscape", /Local minima: \d/],
  [3, "Thresholds", /one half at [45]\.\d+ for 3-SAT/],
  [5, "Gap", /least at t = 0\.[23]\d\d,.*ends in the matching \(1, 3, 2, 4\)/],
  [6, "Density", /at t = 0\.3/],
  [7, "Evolution", /length 10 ends in the optimum with chance 0\.\d/],
  [8, "Annealing", /A simulation.*chance 0\.\d/],
]) {
  test(`${name} runs, reopens from its link with the same numbers, and stops`, async ({ ui }) => {
    const numbers = async () => {
      await expect(ui.result).toHaveText("Finished", { timeout: 40_000 });
      await expect(ui.step).toHaveText(finding);
      return String(await ui.download(ui.button("Save as CSV")));
    };
    await ui.open(study(index, QUICK));
    const first = await numbers();
    await ui.open(`#${(await ui.shareLink()).split("#")[1]}`);
    expect(await numbers()).toBe(first);
    // The density is one short task, which ends before it could be stopped.
    if (name === "Density") return;
    await ui.open(study(index, SLOW));
    await ui.button("Stop").click();
    await expect(ui.result).toHaveText(/^Stopped/);
  });
}

test("particles are moved, and too large a table is refused", async ({ ui }) => {
  await ui.open(study(4, {}));
  await pressCells(ui.region("Row layer"), [
    [2, 3],
    [3, 2],
    [4, 4],
  ]);
  await pressCells(ui.region("Column layer"), [
    [2, 3],
    [3, 2],
    [4, 4],
  ]);
  await expect(ui.step).toHaveText("H1 = −26. The pairs make a One-in-Two matching.");
  await ui.open(study(5, { table: "1 2 3 4 5 6\n".repeat(6) }));
  await expect(ui.alert).toContainText("6^12 states");
});
