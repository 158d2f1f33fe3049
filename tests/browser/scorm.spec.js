// The package for a course system, under scorm-again's SCORM 1.2 run-time.

import { readFileSync } from "node:fs";
import { fileURLToPath } from "node:url";
import { inflateRawSync } from "node:zlib";
import { expect, test } from "../support/fixtures.js";
import { file, homework, solve } from "../support/homework.js";
import { DIST, host } from "../support/host.js";

const RUNTIME = readFileSync(
  fileURLToPath(new URL("../node_modules/scorm-again/dist/scorm12.js", import.meta.url)),
);

/** A zip's files by name, read from its central directory.
 * @param {Buffer} zip */
function unzipped(zip) {
  const files = {};
  for (let at = zip.readUInt32LE(zip.length - 6); zip.readUInt32LE(at) === 0x02014b50; ) {
    const [name, extra, comment] = [28, 30, 32].map((field) => zip.readUInt16LE(at + field));
    const local = zip.readUInt32LE(at + 42);
    const start = local + 30 + zip.readUInt16LE(local + 26) + zip.readUInt16LE(local + 28);
    files[zip.toString("utf8", at + 46, at + 46 + name)] = inflateRawSync(
      zip.subarray(start, start + zip.readUInt32LE(at + 20)),
    );
    at += 46 + name + extra + comment;
  }
  return files;
}

async function openHomework(ui, changes) {
  await ui.open("?page=teach");
  await ui.field("Open homework…").setInputFiles(file("homework.json", JSON.stringify(homework(changes))));
  await ui.button("Set").click();
}

/** Serves the package beside a page that stands for the course. */
async function course(ui, browser, changes) {
  await openHomework(ui, changes);
  const files = unzipped(await ui.download(ui.button("Save for a course system")));
  files["course.html"] = "<script src=scorm.js></script><body>";
  files["scorm.js"] = RUNTIME;
  const site = await host(DIST, (name) => files[name]);
  /** Opens it with empty storage. `cmi` is what the system has kept, and null stands for no system. */
  const launch = async (cmi) => {
    const page = await browser.newPage({ viewport: { width: 1366, height: 768 } });
    await page.goto(`${site.url}course.html`);
    await page.evaluate((cmi) => {
      window.writes = [];
      if (cmi) {
        window.API = new Scorm12API({ logLevel: 5 });
        API.loadFromJSON({ ...cmi, core: { student_id: "ada", ...cmi.core } });
        API.on("LMSSetValue", (name) => writes.push(name));
        API.on("LMSCommit", () => Object.assign(window, { committed: JSON.parse(JSON.stringify(API.cmi)) }));
      }
      document.body.append(
        Object.assign(document.createElement("iframe"), { src: "index.html", width: 1300, height: 720 }),
      );
    }, cmi);
    const kept = () => page.evaluate(() => window.committed);
    const leave = async () => {
      await page.evaluate(() => document.querySelector("iframe").remove());
      const [cmi, writes] = [await kept(), await page.evaluate(() => window.writes)];
      await page.close();
      const { score, lesson_status } = cmi?.core ?? {};
      return { writes, cmi: cmi && { suspend_data: cmi.suspend_data, core: { score, lesson_status } } };
    };
    return { page, frame: page.frameLocator("iframe"), kept, leave };
  };
  return { files, launch, close: site.close };
}

test.describe.configure({ timeout: 240_000 });

test("a package is launched, resumed with empty storage, and reviewed", async ({ ui, browser }) => {
  const { files, launch, close } = await course(ui, browser, { title: "<b>&" });
  expect(String(files["imsmanifest.xml"])).toContain("<title>&lt;b&gt;&amp;</title>");

  const glance = await launch({});
  await expect(glance.frame.getByText("This is the work of “ada”.")).toBeVisible();
  expect((await glance.leave()).writes).not.toContain("cmi.core.score.raw");

  const first = await launch({});
  await solve(first.frame, 1);
  await expect
    .poll(async () => (await first.kept())?.core)
    .toMatchObject({ score: { raw: "50" }, lesson_status: "incomplete", exit: "suspend" });
  const half = (await first.leave()).cmi;

  const second = await launch(half);
  await expect(second.frame.getByText(/^1 of 2 answered/)).toBeVisible();
  await solve(second.frame, 2);
  const whole = (await second.leave()).cmi;
  expect(whole.core).toMatchObject({ score: { raw: "100" }, lesson_status: "completed" });

  // A new attempt has the old score and none of the answers.
  const again = await launch({ core: whole.core });
  await solve(again.frame, 1);
  expect((await again.leave()).cmi.core).toMatchObject({ score: { raw: "100" }, lesson_status: "completed" });

  const review = await launch({ ...half, core: { ...half.core, lesson_mode: "review" } });
  await solve(review.frame, 2);
  await expect(review.frame.getByText(/^1 of 2 answered.*looking back/)).toBeVisible();
  expect((await review.leave()).writes).toEqual([]);
  close();
});

test("without checking, the score is sent on handing in", async ({ ui, browser }) => {
  const { launch, close } = await course(ui, browser, { checking: false });
  const { frame, kept, leave } = await launch({});
  await solve(frame, 1);
  await expect.poll(async () => (await kept())?.suspend_data).toMatch(/\|c.{11}\|$/);
  expect((await kept()).core.score.raw).toBe("");
  await frame.getByRole("button", { name: "Hand in" }).click();
  await frame.getByRole("button", { name: "Hand in for good" }).click();
  await expect(frame.getByText("It is handed in.")).toBeVisible();
  await solve(frame, 2);
  expect((await leave()).cmi.core).toMatchObject({ score: { raw: "50" }, lesson_status: "completed" });
  close();
});

test("with no system, or one that fails, the student is told and can save a hand-in", async ({
  ui,
  browser,
}) => {
  const { launch, close } = await course(ui, browser);
  const lost = await launch(null);
  await expect(lost.frame.getByRole("alert")).toContainText("No course system was found");
  await lost.frame.getByRole("textbox", { name: "Student id" }).fill("ada");
  await lost.page.keyboard.press("Enter");
  const failing = await launch({});
  await failing.page.evaluate(() => Object.assign(API, { LMSCommit: () => "false" }));
  await solve(failing.frame, 1);
  await expect(failing.frame.getByRole("alert")).toContainText("did not save");
  for (const { page, frame } of [lost, failing]) {
    await Promise.all([
      page.waitForEvent("download"),
      frame.getByRole("button", { name: "Save the hand-in" }).click(),
    ]);
    await page.close();
  }
  close();
});

test("a homework whose answers might not fit gets no package", async ({ ui }) => {
  await openHomework(ui, { exercises: [{ kind: "break-it", level: "easy", count: 60 }] });
  await ui.button("Save for a course system").click();
  await expect(ui.alert).toContainText("4,096 characters");
});
