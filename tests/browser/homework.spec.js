// The studio, and homework from setting to grading.
import { fileURLToPath } from "node:url";
import { expect, test } from "../support/fixtures.js";
import { controls } from "../support/site.js";

const practice = (kind) => ({ "one-in-two": 2, page: "practice", settings: { "practice.kind": kind } });
const frozen = (name) => fileURLToPath(new URL(`../frozen/homework/${name}`, import.meta.url));
const cell = (page, table, row, column) =>
  page
    .getByRole("group", { name: table, exact: true })
    .getByRole("button", { name: `Row ${row}, column ${column}:` });

test("the studio proves, refutes and leaves unproved, and its design can be undone and shared", async ({
  ui,
  page,
}) => {
  await ui.open(practice("studio"));
  await expect(ui.result).toHaveText(/^Refuted/);
  await cell(page, "2 literals", 4, 1).click();
  await expect(ui.result).toHaveText(/^Proved/);
  await ui.field("The ring closes").uncheck();
  await expect(ui.result).toHaveText(/^Refuted Yes goes to no: \(¬a\)/);
  await ui.button("Show the counterexample").click();
  await expect(ui.step).toContainText("row 3 has no 1 left");
  await ui.button("Undo").click();
  await cell(page, "Own link", 1, 2).click();
  await ui.open(new URL(await ui.shareLink()).hash);
  await expect(ui.result).toHaveText(/^Unproved.*“Copies agree” fails.*up to 5 literals/);
});

test("a flawed design is broken by a typed formula", async ({ ui, page }) => {
  await ui.open(practice("break-it"));
  await ui.button("Model answer").click();
  const model = await ui.field("Your formula").inputValue();
  await ui.button("Back to my answer").click();
  await ui.field("Your formula").fill("(a | b | c | d)");
  await ui.button("Check").click();
  await expect(ui.result).toContainText("one to three literals");
  await ui.field("Your formula").fill(model);
  await page.reload();
  await ui.button("Check").click();
  await expect(ui.result).toHaveText(/^Right/);
});

/** Does one "Which way?" as a student would, by Check, and returns the hand-in. */
async function doHomework(browser, link, id, triesUntilRight) {
  const page = await (await browser.newContext({ serviceWorkers: "block" })).newPage();
  const ui = controls(page);
  await page.goto(link);
  await page.getByRole("textbox", { name: "Student id" }).fill(id);
  await page.keyboard.press("Enter");
  await expect(ui.button("Check")).toBeVisible();
  await expect(page.getByRole("button", { name: /^(Model answer|Hint)$/ })).toHaveCount(0);
  const questions = await page.locator(".question:has(button)").all();
  for (const question of triesUntilRight ? questions : questions.slice(0, 1)) {
    for (const choice of await question.getByRole("button").all()) {
      await choice.click();
      await ui.button("Check").click();
      await expect(ui.result).not.toBeEmpty();
      if (/no answer yet|^Right/.test(await ui.result.textContent())) break;
    }
  }
  await page.goto("about:blank");
  await page.goto(link);
  await expect(ui.button("Exercise 1, answered")).toBeVisible();
  const [file] = await Promise.all([page.waitForEvent("download"), ui.button("Save the hand-in").click()]);
  const buffer = Buffer.concat(await (await file.createReadStream()).toArray());
  await page.context().close();
  return { name: file.suggestedFilename(), mimeType: "application/json", buffer };
}

test("homework is set, answered by two students, and graded", async ({ ui, page, browser }) => {
  await ui.open(practice("studio"));
  await ui.button("Homework").click();
  await ui.button("Set homework").click();
  for (let lines = 10; lines > 1; lines--) {
    await expect(ui.button("Remove the line")).toHaveCount(lines);
    await ui.button("Remove the line").first().click();
  }
  await ui.field("Students see hints").uncheck();
  const link = await page.getByRole("textbox", { name: "Link for the class" }).inputValue();
  const handIns = [
    await doHomework(browser, link, "ada", true),
    await doHomework(browser, link, "=<b>bo</b>", false),
  ];

  await ui.button("Grade").click();
  await ui
    .field("Choose hand-ins…")
    .setInputFiles([...handIns, { name: "essay.txt", mimeType: "text/plain", buffer: Buffer.from("Dear") }]);
  await expect(page.getByRole("row")).toHaveText([
    /Student/,
    /50%/,
    /^ada1 \/ 1/,
    /^=<b>bo<\/b>0 \/ 1/,
    /^essay.txt–.*cannot be read/,
  ]);
  expect(String(await ui.download(ui.button("Save as CSV")))).toMatch(
    /\nada,1,1,.*\n'=<b>bo<\/b>,0,1,.*\n,,1,essay/,
  );
  await ui.button("ada, exercise 1: right").click();
  await expect(page.locator(".question [aria-pressed=true]")).toHaveCount(3);
});

test("a course system's zip gets the same marks in the page as on the command line", async ({ ui, page }) => {
  await ui.open(practice("studio"));
  await ui.field("Open a design…").setInputFiles(frozen("homework.json"));
  await ui.button("Grade").click();
  await ui.field("Choose hand-ins…").setInputFiles(frozen("class.zip"));
  await expect(page.getByRole("cell", { name: "33 / 33" })).toHaveCount(3);
});
