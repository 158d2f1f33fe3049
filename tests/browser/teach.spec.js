// Lessons, homework and answers as things of their own, and the lecturer's page.

import { expect, test } from "../support/fixtures.js";
import { classLink, file, homework, solve } from "../support/homework.js";
import { controls } from "../support/site.js";

async function sit(page, address, id) {
  const ui = controls(page);
  await page.goto("about:blank");
  await page.goto(address);
  await ui.field("Student id").fill(id);
  await page.keyboard.press("Enter");
  await expect(ui.button("Save the hand-in")).toBeVisible();
  return ui;
}

async function openFile(ui, name, contents) {
  await ui.button("More").click();
  await ui.field("Open a file…").setInputFiles(file(name, contents));
}

const elsewhere = (browser) => browser.newPage({ serviceWorkers: "block" });

test("a class link opens alone, and answers from two tabs merge", async ({ ui, page, context, site }) => {
  const address = site.url + classLink({ ask_for: "Your university email" });
  await sit(page, address, "ada");
  await expect(page.getByText("Your university email")).toBeVisible();
  await expect(page.getByRole("button", { name: /^(Set|Grade|Studio)$/ })).toHaveCount(0);
  const second = await sit(await context.newPage(), address, "ada");
  await solve(page, 1);
  await solve(second.page, 2);
  await expect(ui.button("Exercise 2, answered")).toBeVisible();
  await ui.open(classLink());
  await expect(page.getByText(/^2 of 2 answered/)).toBeVisible();
  await ui.button("Share").click();
  await expect(page.getByRole("dialog")).toContainText("holds your id, “ada”, and your answers");
});

test("changing the id asks first, and there is a way back", async ({ ui, page, site }) => {
  await sit(page, site.url + classLink(), "ada");
  await solve(page, 1);
  for (const [choice, id] of [
    ["Keep my id", "ada"],
    ["Change the id", "bob"],
  ]) {
    await ui.field("Student id").fill("bob");
    await page.keyboard.press("Enter");
    await ui.button(choice).click();
    await expect(ui.field("Student id")).toHaveValue(id);
  }
  await expect(page.getByText(/^0 of 2 answered/)).toBeVisible();
  await ui.button("Back to “ada”").click();
  await expect(page.getByText(/^1 of 2 answered/)).toBeVisible();
  await ui.button("Not you?").click();
  await ui.open(classLink());
  await expect(ui.field("Student id")).toHaveValue("");
  await ui.link("Practice").click();
  await ui.button("Homework").click();
  await page.getByRole("button", { name: /Week 3.*1 answer by “ada”/ }).click();
  await expect(page.getByText(/^1 of 2 answered/)).toBeVisible();
});

test("a hand-in reopens in another browser", async ({ ui, page, site, browser }) => {
  await sit(page, site.url + classLink(), "ada");
  await solve(page, 2);
  const handIn = await ui.download(ui.button("Save the hand-in"));
  const other = controls(await elsewhere(browser));
  await other.page.goto(site.url);
  await openFile(other, "hand-in.json", handIn);
  await expect(other.button("Exercise 2, answered")).toBeVisible();
  await expect(other.field("Student id")).toHaveValue("ada");
  await other.page.close();
});

test("a lesson outlives a class link, and all work travels as one file", async ({
  ui,
  page,
  site,
  browser,
}) => {
  await page.addInitScript(() => {
    if (navigator.storage) navigator.storage.persist = async () => Object.assign(window, { isAsked: true });
  });
  await ui.open("?page=teach");
  expect(await page.evaluate(() => window.isAsked)).toBeFalsy();
  await ui.button("Write a lesson").click();
  await ui.button("Add this view").click();
  await ui.field("Note 1").fill("# Rings first");
  await expect.poll(() => page.evaluate(() => window.isAsked)).toBe(true);
  await sit(page, site.url + classLink(), "ada");
  await solve(page, 1);
  await ui.button("More").click();
  await ui.button("Lessons").click();
  await expect(ui.field("Note 1")).toHaveValue("# Rings first");
  await ui.button("More").click();
  const work = String(await ui.download(ui.button("Save all my work")));

  const other = controls(await elsewhere(browser));
  await other.page.goto(`${site.url}?page=teach`);
  await openFile(other, "work.json", work.replace("Rings", "Kings"));
  await expect(other.alert).toContainText("damaged");
  for (const notice of [/^Added \d/, /^Nothing was added/]) {
    await openFile(other, "work.json", work);
    await expect(other.page.getByText(notice)).toBeVisible();
    await expect(other.page.getByRole("button", { name: "Rings first" })).toHaveCount(1);
  }
  await other.page.goto(site.url + classLink());
  await expect(other.button("Exercise 1, answered")).toBeVisible();
  await other.page.close();
});

test("an edit of a homework that was given out makes a version, and old hand-ins still count", async ({
  ui,
  page,
  site,
  browser,
}) => {
  const student = await sit(await elsewhere(browser), site.url + classLink(), "ada");
  await solve(student.page, 1);
  const [download] = await Promise.all([
    student.page.waitForEvent("download"),
    student.button("Save the hand-in").click(),
  ]);

  await ui.open("?page=teach");
  await ui.field("Class link").fill(site.url + classLink());
  await page.keyboard.press("Enter");
  await ui.button("Set").click();
  await ui.button("Add a line").click();
  await ui.button("Cancel").click();
  await expect(ui.button("Remove the line")).toHaveCount(2);
  await ui.button("Add a line").click();
  await ui.button("Make a new version").click();
  await ui.button("Add a line").click();
  await expect(ui.button("Remove the line")).toHaveCount(4);
  await ui.button("Grade").click();
  await ui.field("Choose hand-ins…").setInputFiles(await download.path());
  await expect(page.getByRole("row", { name: /^ada/ })).toContainText(/1 \/ 2.*another version/);
  await ui.button("ada, exercise 1: right").click();
  await expect(page.getByRole("button", { name: /^Row 1, column 3: (a )?1/ })).toBeVisible();
  await ui.link("Teach").click();
  await expect(page.getByRole("group", { name: "Your homework" })).toHaveText(
    /version 2, a draft.*version 1, given out/,
  );
  await student.page.close();
});

test("a class list gets its marks, and the lecturer settles the rest", async ({ ui, page, site }) => {
  await sit(page, site.url + classLink(), "ann");
  await solve(page, 1);
  const ann = String(await ui.download(ui.button("Save the hand-in")));
  const list =
    "Student,ID,SIS Login ID,Section,Week 3 (9)\nPoints Possible,,,,10\nAnn,11,ann,A,\nBo,12,bo,A,\nCy,13,cy,A,\nDi,14,di,A,\n";
  await ui.link("Teach").click();
  await ui.field("Open homework…").setInputFiles(file("homework.json", JSON.stringify(homework())));
  await ui
    .field("Choose hand-ins…")
    .setInputFiles([
      file("ann_11_1_hand-in.json", ann),
      file("ann_11_2_photo.jpg", "photo"),
      file("bo_12_3_hand-in.json", ann),
      file("cy_13_4_hand-in.json", ann.replace('"ann"', '"cyy"')),
      file("2026-12-01T0900_Grades-Algorithms.csv", list),
    ]);
  const review = ui.region("Class list");
  await expect(review.locator("caption")).toHaveText([
    /someone else’s work: 1/,
    /a slip: 1/,
    /Not handed in: 1/,
  ]);
  await expect(ui.region("Grades")).not.toContainText("photo");
  const saved = async () =>
    String(await ui.download(ui.button("Save the class list")))
      .split("\n")
      .slice(2, 6);
  expect(await saved()).toEqual(["Ann,11,ann,A,5", "Bo,12,bo,A,", "Cy,13,cy,A,5", "Di,14,di,A,"]);
  await ui.button("Give 5").click();
  await review.getByRole("row", { name: /^Di/ }).getByRole("textbox").fill("0");
  await page.keyboard.press("Enter");
  await ui.button("cyy, exercise 1: right").click();
  await ui.button("Back to the grades").click();
  await expect(review).toContainText("4 of 4 students get a mark");
  expect(await saved()).toEqual(["Ann,11,ann,A,5", "Bo,12,bo,A,5", "Cy,13,cy,A,5", "Di,14,di,A,0"]);
});
