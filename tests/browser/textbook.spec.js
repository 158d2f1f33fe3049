// The textbook's reductions: Learn's second part, the gadget's studio, and the map.
import { fileURLToPath } from "node:url";
import { centre, drag, expect, test } from "../support/fixtures.js";

const GADGET = fileURLToPath(new URL("../frozen/homework/coloring-gadget.json", import.meta.url));
const at = (page, settings) => ({ "one-in-two": 2, page, settings });

test("edges are drawn by mouse and by keys, and a wrong gadget is shown its case", async ({ ui, page }) => {
  await ui.open("?page=learn&level=or-two");
  const vertex = (name) => ui.button(`Vertex ${name}`);
  await ui.button("Add a vertex").click();
  await ui.button("Add a vertex").click();
  for (const name of ["a", "u1", "b", "u2"]) await vertex(name).click();
  for (const name of ["u1", "T", "u2", "T"]) await vertex(name).press("Enter");
  await ui.button("Check").click();
  await expect(ui.result).toHaveText(/^Not yet With a = F and b = F, the new vertices can be coloured/);
  await expect(ui.button("F F")).toHaveAttribute("aria-pressed", "true");

  await drag(page, await centre(vertex("u1")), await centre(vertex("u2")));
  await expect(ui.step).toContainText("u2 is left with no colour. It is refused, as wanted.");
  await page.reload();
  await ui.button("Check").click();
  await expect(ui.result).toHaveText(/^Solved/);
});

test.describe("on a phone", () => {
  test.use({ viewport: { width: 390, height: 844 }, hasTouch: true, isMobile: true });

  test("two picks contradict each other until taps join them", async ({ ui }) => {
    await ui.open("?page=learn&level=opposites");
    await expect(ui.step).toContainText("they cannot both be true");
    for (const name of ["a in C1, chosen", "¬a in C2, chosen", "b in C1", "¬b in C2"])
      await ui.button(`Vertex ${name}`).tap();
    await ui.button("Check").tap();
    await expect(ui.result).toHaveText(/^Solved/);
  });
});

test("the first part of Learn leads on to the Proof", async ({ ui }) => {
  await ui.open("?page=learn&level=direction");
  for (const name of ["Hint", "Hint", "Show an answer", "Check"]) await ui.button(name).click();
  await expect(ui.button("Next level")).toBeVisible();
  await ui.button("Read the whole proof").click();
  await expect(ui.link("Proof")).toHaveAttribute("aria-current", /./);
});

test("the studio refutes a gadget, proves it once mended, and saves and opens it", async ({ ui, page }) => {
  await ui.open(at("practice", { "practice.kind": "studio" }));
  await page.getByRole("combobox", { name: "Reduce to" }).selectOption("3-Colouring");
  await expect(ui.result).toHaveText(/^Refuted No goes to yes/);
  for (const name of ["u5", "T"]) await ui.button(`Vertex ${name}`).click();
  await expect(ui.result).toHaveText(/^Proved/);
  expect(JSON.parse(await ui.download(ui.button("Save the gadget"))).edges).toHaveLength(10);
  await ui.button("Undo").click();
  await ui.button("Show the counterexample").click();
  await expect(ui.step).toContainText("unsatisfiable, yet its graph can be coloured");

  await page.locator(".side input[type=file]").setInputFiles(GADGET);
  await expect(ui.result).toHaveText(/^Proved/);
  await expect(ui.button("Vertex u5")).toHaveCount(0);
});

test("each arrow of the map is a link to its reduction", async ({ ui }) => {
  for (const [arrow, topic, caption] of [
    ["Independent Set to Clique", "Independent Set", "In the complement"],
    ["SAT to 3D matching", "The classic way", "Each triangle is a triple"],
    ["One-in-Two Assignment to Weighted 3D matching", "3D matching", "becomes a triple"],
  ]) {
    await ui.open(at("proof", { chapter: "map" }));
    await ui.link(arrow).click();
    await expect(ui.page.locator(".tabs [aria-pressed=true]").first()).toContainText(topic);
    await expect(ui.step).toContainText(caption);
  }
});
