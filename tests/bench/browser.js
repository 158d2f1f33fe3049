// The targets that are measured in Chromium. `cargo xtask bench` runs this, and passes the native
// solver's times as FILE=SECONDS.

import { readFileSync } from "node:fs";
import { chromium } from "@playwright/test";
import { chromiumOptions } from "../support/browsers.js";
import { host } from "../support/host.js";
import { controls, FIRST, fragment, frameTime, paste, publicFile } from "../support/site.js";
import { dancingLinks, MOST_SECONDS } from "./dancing-links.js";
import { report } from "./report.js";

const site = await host();
const median = (values) => values.toSorted((a, b) => a - b)[values.length >> 1];

/** Each measure gets a browser of its own, so that its memory is its own. */
async function visit(address, measure) {
  const browser = await chromium.launch(chromiumOptions);
  const page = await browser.newPage({ viewport: { width: 1366, height: 768 }, serviceWorkers: "block" });
  page.setDefaultTimeout(40_000);
  await page.goto(site.url + address);
  await page.locator("canvas").first().waitFor();
  await page.waitForLoadState("networkidle");
  const session = await browser.newBrowserCDPSession();
  /** The page's process, with its workers: the peak of its resident memory, less shared libraries. */
  const megabytes = async () => {
    const { processInfo } = await session.send("SystemInfo.getProcessInfo");
    const read = (status, field) => Number(status.match(`${field}:\\s*(\\d+)`)[1]) / 1024;
    const statuses = processInfo
      .filter(({ type }) => type === "renderer")
      .map(({ id }) => readFileSync(`/proc/${id}/status`, "utf8"));
    return Math.max(...statuses.map((status) => read(status, "VmHWM") - read(status, "RssFile")));
  };
  await measure(controls(page), megabytes);
  await browser.close();
}

async function repeat(count, measure) {
  const times = [];
  for (let round = 0; round < count; round++) times.push(await measure(round));
  return times;
}

await visit("", async ({ page, button }) => {
  const clause = (index) => `(x${index % 10} | !x${(index * 3 + 1) % 10} | x${(index * 7 + 4) % 10})`;
  const formula = (round) =>
    `${Array.from({ length: 19 }, (_, index) => clause(index)).join(" & ")} & (x1 | x2${round % 2 ? " | x3" : ""})`;
  report(
    "An edit at 60 edges, median (ms)",
    median(await repeat(42, (round) => paste(page, formula(round)))),
    16,
  );
  await button("Variable x1").press("Enter");
  await button("True").click();
  await button("To the end").click();
  await button("To the start").click();
  const next = () => document.querySelector('[aria-label="Next step"]').click();
  report("A step at 60 edges, median (ms)", median(await repeat(30, () => frameTime(page, next))), 16);
});

await visit("", async ({ page }) =>
  report(
    "uf250-01 pasted and painted (ms)",
    await paste(page, publicFile("satlib/uf250-1065/uf250-01.cnf")),
    250,
  ),
);

await visit("", async ({ page, region }, megabytes) => {
  report(
    "bmc-ibm-2 pasted and painted (ms)",
    await paste(page, publicFile("satlib/bmc/bmc-ibm-2.cnf")),
    1500,
  );
  report("bmc-ibm-2, memory (MB)", await megabytes(), 300);
  const box = await region("Matrix").locator("canvas").boundingBox();
  await page.mouse.move(box.x + box.width / 4, box.y + box.height / 4);
  const medians = await repeat(5, async () => {
    await page.mouse.wheel(0, -500);
    await page.mouse.wheel(0, -500);
    await page.mouse.down();
    const drag = ([clientX, clientY]) =>
      document
        .querySelector('[aria-label="Matrix"] canvas')
        .dispatchEvent(new PointerEvent("pointermove", { bubbles: true, pointerId: 1, clientX, clientY }));
    const times = await repeat(20, (moved) =>
      frameTime(page, drag, [box.x + box.width / 4 + 10 + moved, box.y + box.height / 4 + 10 + moved], 1),
    );
    await page.mouse.up();
    return median(times);
  });
  report("bmc-ibm-2, a frame of panning at the slowest zoom, median (ms)", Math.max(...medians), 16);
});

/** The time that the Result panel gives for the search, once it is over. */
async function seconds({ result }) {
  await result.getByText(/checked/).waitFor();
  return Number((await result.innerText()).match(/([\d,]+) ms/)[1].replaceAll(",", "")) / 1000;
}

const ratios = [];
const longTasks = [];
for (const [name, native] of [
  ...process.argv.slice(2).map((argument) => argument.split("=")),
  ["satlib/bmc/bmc-ibm-2.cnf"],
]) {
  await visit("", async (ui) => {
    await paste(ui.page, publicFile(name));
    await ui.page.waitForTimeout(1000);
    await ui.page.evaluate(() => {
      window.longTasks = 0;
      new PerformanceObserver((list) => {
        window.longTasks += list.getEntries().length;
      }).observe({ type: "longtask" });
      // From a task of its own, as the browser does not count the one that runs this script.
      setTimeout(() => document.querySelector(".result .primary").click());
    });
    await ui.page.waitForFunction(() => /checked/.test(document.querySelector(".result").textContent), null, {
      polling: 200,
    });
    await ui.page.waitForTimeout(600);
    longTasks.push(await ui.page.evaluate(() => window.longTasks));
    if (native) ratios.push((await seconds(ui)) / native);
  });
}
report(
  "Main-thread tasks over 50 ms while solving, up to bmc-ibm-2",
  longTasks.reduce((a, b) => a + b),
  0,
);
report("Solving in Chromium: time over native", ratios.reduce((a, b) => a * b) ** (1 / ratios.length), 2);

await visit("", async ({ page, button, result }) => {
  await paste(page, publicFile("satlib/uuf250-1065/uuf250-02.cnf"));
  await button("Solve").click();
  await result.getByText(/[1-9][\d,]* conflicts so far/).waitFor();
  const stop = () =>
    [...document.querySelectorAll("button")].find((button) => button.textContent === "Stop").click();
  report("Stop takes effect (ms)", await frameTime(page, stop, null, 0), 100);
  await result.getByText("Stopped").waitFor();
});

/** The milliseconds from a click until the Result matches.
 * @param {import("@playwright/test").Locator} control @param {RegExp} verdict */
const untilResult = (control, verdict) =>
  control.evaluate(async (element, verdict) => {
    const start = performance.now();
    element.click();
    do await new Promise((resolve) => setTimeout(resolve, 5));
    while (!verdict.test(document.querySelector('[aria-label="Result"]').textContent));
    return performance.now() - start;
  }, verdict);

for (const [name, file] of [
  ["30 pigeons", "pigeons.cnf"],
  ["The 30 × 30 chessboard", "chessboard.cnf"],
]) {
  await visit("", async ({ page, button }) => {
    await paste(page, readFileSync(`target/bench/${file}`, "utf8"));
    report(
      `${name}, refuted and checked (ms)`,
      await untilResult(button("Solve"), /^Unsatisfiable.*checked/),
      2000,
    );
  });
}

const studio = fragment({ "one-in-two": 2, page: "practice", settings: { "practice.kind": "studio" } });
await visit(studio, async ({ page, button }) => {
  await button("The paper’s design").click();
  const times = [];
  for (const edit of await page.locator(".parts :is(.tile, input)").all()) {
    times.push(await untilResult(edit, /^(Proved|Refuted|Unproved)/));
    await untilResult(edit, /^Proved/);
  }
  report(
    `The slowest verdict on the ${times.length} designs one edit from the paper’s (ms)`,
    Math.max(...times),
    2000,
  );
});

const gadgets = fragment({
  "one-in-two": 2,
  page: "practice",
  settings: { "practice.kind": "studio", "studio.subject": "3-coloring" },
});
await visit(gadgets, async ({ page, button }) => {
  // With T and F exchanged, the search for a counterexample runs to its end.
  const edges = ["a u1", "b u2", "u1 u2", "u1 u3", "u2 u3", "u3 u4", "c u5", "u4 u5", "F u4"];
  const gadget = { "one-in-two-coloring-gadget": 1, extra: 5, edges: edges.map((edge) => edge.split(" ")) };
  await page.locator(".side input[type=file]").setInputFiles({
    name: "gadget.json",
    mimeType: "application/json",
    buffer: Buffer.from(JSON.stringify(gadget)),
  });
  await page.getByRole("img", { name: /F to u4/ }).waitFor();
  await button("Vertex F").click();
  await page.getByText("Now press a new vertex").waitFor();
  const time = await button("Vertex u5").evaluate(async (vertex) => {
    const start = performance.now();
    vertex.dispatchEvent(new MouseEvent("click", { bubbles: true }));
    while (!document.querySelector('[aria-label="Result"]').textContent.startsWith("Unproved"))
      await new Promise((resolve) => setTimeout(resolve));
    return performance.now() - start;
  });
  report("The slowest verdict on a colouring gadget, Unproved (ms)", time, 200);
});

console.log(
  "\n## Dancing links on the 3DM form\n\n| Case | Ours in Chromium (s) | dancing-links (s) |\n|---|---|---|",
);
for (const name of [
  "uf20-91/uf20-01",
  "uuf50-218/uuf50-01",
  "uuf100-430/uuf100-01",
  "uuf150-645/uuf150-01",
]) {
  await visit("", async (ui) => {
    await paste(ui.page, publicFile(`satlib/${name}.cnf`));
    await ui.region("3D matching").getByRole("button", { name: "Figure options" }).click();
    const [download] = await Promise.all([
      ui.page.waitForEvent("download"),
      ui.button("Save as JSON").click(),
    ]);
    await ui.button("Solve").click();
    const ours = await seconds(ui);
    const peer = await dancingLinks(ui.page, JSON.parse(readFileSync(await download.path(), "utf8")));
    console.log(`| ${name.split("/")[1]} | ${ours} | ${peer?.toFixed(3) ?? `over ${MOST_SECONDS}`} |`);
  });
}

/** The milliseconds from choosing a study until its first result, and until its last. */
const study = (page, name) =>
  page.evaluate(async (name) => {
    const until = async (holds) => {
      while (!holds()) await new Promise((resolve) => setTimeout(resolve, 10));
      return performance.now() - start;
    };
    const start = performance.now();
    [...document.querySelectorAll(".tabs button")].find((button) => button.textContent === name).click();
    const isFinished = () => document.querySelector('[aria-label="Result"]').textContent === "Finished";
    const first = await until(() => document.querySelector("progress")?.value > 0 || isFinished());
    return [first, name === "Gap" ? await until(isFinished) : 0];
  }, name);

const idle = fragment({ text: FIRST, page: "experiments", settings: { "experiments.study": "4" } });
await visit(idle, async ({ page }, megabytes) => {
  const [first, all] = await study(page, "Gap");
  report("Gap curve: first point (ms)", first, 500);
  report("Gap curve: all 21 points (ms)", all, 5000);
  report("Gap curve: memory (MB)", await megabytes(), 200);
});
const firsts = [];
for (const name of [
  "Fixed stars",
  "One flip",
  "Landscape",
  "Thresholds",
  "Density",
  "Evolution",
  "Annealing",
]) {
  await visit(idle, async ({ page }) => firsts.push((await study(page, name))[0]));
}
report("Slowest first result of the other experiments (ms)", Math.max(...firsts), 1000);
site.close();
