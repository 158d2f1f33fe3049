import { readFileSync } from "node:fs";
import jsQR from "jsqr";
import { expect, test } from "../support/fixtures.js";
import { FIRST, fragment } from "../support/site.js";

const frozen = (name) => readFileSync(new URL(`../frozen/${name}`, import.meta.url), "utf8").trim();

test("a reload loses nothing, not even a typo, and typing adds no history", async ({ ui, page }) => {
  await ui.open("?example=tiny");
  const entries = await page.evaluate(() => history.length);
  await ui.formula.pressSequentially("(p | q) & ");
  await ui.formula.fill("(p | q");
  await page.reload();
  await expect(ui.formula).toHaveValue("(p | q");
  await expect(ui.alert).toContainText("never closed");
  expect(await page.evaluate(() => history.length)).toBe(entries);
});

test("a link pasted into an open tab loads, and the work that was there is kept", async ({
  ui,
  page,
  site,
}) => {
  await ui.open();
  await ui.formula.fill("(mine | own)");
  await page.goto(`${site.url}#f=${encodeURIComponent("x ∨ ¬y")}`);
  await expect(ui.formula).toHaveValue("x ∨ ¬y");
  await page.reload();
  await ui.button("Examples").click();
  await page.getByRole("button", { name: "(mine | own)" }).click();
  await expect(ui.formula).toHaveValue("(mine | own)");
});

test("a cut link says so, and opens as nothing else", async ({ ui }) => {
  await ui.open(fragment({ text: FIRST }).slice(0, -3));
  await expect(ui.alert).toContainText("cut short or damaged");
  await expect(ui.formula).toHaveValue("");
});

test("what the first release stored still opens", async ({ ui, page }) => {
  await ui.open(`#${frozen("link-1.txt").split("#")[1]}`);
  await expect(ui.link("Proof")).toHaveAttribute("aria-current", "page");
  await page.addInitScript((work) => {
    if (location.origin === "null") return;
    sessionStorage.clear();
    localStorage.setItem("one-in-two:work", work);
    localStorage.setItem("one-in-two:practice-1", "1 0 3\n");
  }, frozen("document-1.json"));
  await ui.open("?page=practice");
  await expect(page.getByText(/^1 of \d+ solved/)).toBeVisible();
  await ui.link("Workbench").click();
  await expect(ui.formula).toHaveValue("(é | !b) & (b");
});

test("work is saved as a file, and a file is opened or dropped", async ({ ui, page }) => {
  await ui.open({ text: "nae(p, q, r)" });
  await ui.button("More").click();
  const buffer = await ui.download(ui.button("Save as a file"));
  await ui.formula.fill("z");
  await ui.button("More").click();
  await ui.field("Open a file…").setInputFiles({ name: "work.txt", mimeType: "text/plain", buffer });
  await expect(ui.formula).toHaveValue("nae(p, q, r)");
  const dataTransfer = await page.evaluateHandle(
    (bytes) => {
      const transfer = new DataTransfer();
      transfer.items.add(new File([new Uint8Array(bytes)], "a.cnf"));
      return transfer;
    },
    [...Buffer.from("\ufeffp cnf 2 1\r\n1 -2 0\r\n", "utf16le")],
  );
  await page.dispatchEvent("main", "drop", { dataTransfer });
  await expect(ui.formula).toHaveValue("p cnf 2 1\n1 -2 0\n");
});

test("the QR code is large, and scans as the link", async ({ ui, page }) => {
  await ui.open();
  await ui.button("Share").click();
  const shot = await page.getByRole("img", { name: "QR code" }).screenshot();
  const { pixels, width, height } = await page.evaluate(
    async (bytes) => {
      const image = await createImageBitmap(new Blob([new Uint8Array(bytes)]));
      const context = new OffscreenCanvas(image.width, image.height).getContext("2d");
      context.drawImage(image, 0, 0);
      const { data, width, height } = context.getImageData(0, 0, image.width, image.height);
      return { pixels: data, width, height };
    },
    [...shot],
  );
  expect(width).toBeGreaterThan(450);
  expect(jsQR(new Uint8ClampedArray(pixels), width, height).data).toBe(
    await page.getByRole("textbox", { name: "Link" }).inputValue(),
  );
});

test("every figure exports as SVG, PNG and TikZ, and an animation as Beamer frames", async ({ ui }) => {
  await ui.open({ text: "(a_b | !α)" });
  for (const name of ["Factor graph", "Matrix", "3D matching"]) {
    for (const [format, pattern] of [
      ["SVG", /^<svg.*<\/svg>\n$/s],
      ["PNG", /^.PNG/],
      ["TikZ", /^\\begin\{tikzpicture\}[\0-~]*$/],
    ]) {
      await ui.region(name).getByRole("button", { name: "Figure options" }).click();
      const file = await ui.download(ui.button(`Save as ${format}`));
      expect(String(file)).toMatch(pattern);
      expect(file.length).toBeGreaterThan(600);
    }
  }
  await ui.region("Matrix").getByRole("button", { name: "Figure options" }).click();
  expect(String(await ui.download(ui.button("Save as LaTeX")))).toContain("{*} & \\cdot & 0");
  await ui.button("Export the animation").click();
  expect(
    String(await ui.download(ui.button("Save as Beamer frames"))).match(/\\begin\{frame\}/g),
  ).toHaveLength(7);
});

test("Back returns to the last page, and keeps the work done since", async ({ ui, page }) => {
  await ui.open();
  await ui.link("Proof").click();
  await expect(ui.button("Truth setting")).toBeVisible();
  await ui.button("Examples").click();
  await page.getByRole("button", { name: "Two clauses" }).click();
  await page.goBack();
  await expect(ui.formula).toHaveValue("(a | !b) & (b)");
});
