import AxeBuilder from "@axe-core/playwright";
import { centre, expect, picture, test } from "../support/fixtures.js";

const STATES = [
  {},
  { settings: { solution: "0" } },
  {
    picks: [
      [1, 1, true],
      [5, 5, false],
    ],
    draft: "(a |",
    settings: { "lesson.open": "1" },
  },
  { page: "proof", settings: { chapter: "4" } },
  { page: "gadgets" },
  { page: "gadgets", settings: { "gadgets.section": "1" } },
  { page: "assignment" },
  { page: "experiments", settings: { "experiments.study": "4" } },
  { page: "practice" },
  ...["studio", "break-it", "which-way"].map((kind) => ({
    "one-in-two": 2,
    page: "practice",
    settings: { "practice.kind": kind },
  })),
  {
    "one-in-two": 2,
    page: "practice",
    settings: { "practice.kind": "studio", "studio.subject": "3-coloring" },
  },
  { "one-in-two": 2, page: "proof", settings: { chapter: "map" } },
  { settings: { focus: "k1", solution: "0", why: "1" }, step: 4 },
  ...["two-blocks", "assemble", "read", "layers", "gadget", "opposites", "cover", "or-three"].map(
    (level) => ({
      "one-in-two": 2,
      page: "learn",
      step: 0,
      settings: { "learn.level": level },
    }),
  ),
];

async function violations(page) {
  const { violations } = await new AxeBuilder({ page })
    .options({ rules: { "target-size": { enabled: true } } })
    .analyze();
  return violations.flatMap((it) => it.nodes.map((node) => `${it.id}: ${node.html.slice(0, 140)}`));
}

for (const colorScheme of ["light", "dark"]) {
  test(`axe finds nothing on any page in the ${colorScheme} theme`, async ({ ui, page }) => {
    test.slow();
    await page.emulateMedia({ colorScheme });
    for (const state of STATES) {
      await ui.open(state);
      expect.soft(await violations(page), JSON.stringify(state)).toEqual([]);
    }
    await page.keyboard.press("?");
    await expect(page.getByRole("dialog", { name: "Shortcuts" })).toBeVisible();
    expect(await violations(page)).toEqual([]);
  });
}

test.describe("on a phone", () => {
  test.use({ viewport: { width: 390, height: 844 }, hasTouch: true, isMobile: true });

  test("no page is wider than the screen, and axe finds nothing", async ({ ui, page }) => {
    test.slow();
    // Tall enough that nothing has yet to be scrolled out from under the timeline.
    await page.setViewportSize({ width: 390, height: 2400 });
    for (const state of STATES) {
      await ui.open(state);
      expect
        .soft(await page.evaluate(() => document.documentElement.scrollWidth), JSON.stringify(state))
        .toBe(390);
      expect.soft(await violations(page), JSON.stringify(state)).toEqual([]);
    }
  });

  test("a finger draws an edge without scrolling, and two fingers zoom", async ({ ui, page, context }) => {
    const session = await context.newCDPSession(page);
    const touch = async (...fingers) => {
      const at = (share) =>
        fingers.map(([from, to], id) => ({
          id,
          x: from[0] + (to[0] - from[0]) * share,
          y: from[1] + (to[1] - from[1]) * share,
        }));
      await session.send("Input.dispatchTouchEvent", { type: "touchStart", touchPoints: at(0) });
      for (const share of [0.25, 0.5, 0.75, 1])
        await session.send("Input.dispatchTouchEvent", { type: "touchMove", touchPoints: at(share) });
      await session.send("Input.dispatchTouchEvent", { type: "touchEnd", touchPoints: [] });
    };
    await ui.open({ text: "(a) & (b)" });
    await ui.button("Close the rule").tap();
    const whole = await picture(ui.region("Matrix"));
    const [x, y] = await centre(ui.region("Matrix"));
    await touch(
      [
        [x - 20, y],
        [x - 90, y],
      ],
      [
        [x + 20, y],
        [x + 90, y],
      ],
    );
    expect(await picture(ui.region("Matrix"))).not.toBe(whole);
    await expect(ui.button("Fit")).toBeVisible();
    await ui.button("Graph").tap();
    await picture(ui.region("Factor graph"));
    await touch([await centre(ui.button("Variable b")), await centre(ui.button("Clause C1"))]);
    await expect(ui.formula).toHaveValue("(a | b) & (b)");
    expect(await page.evaluate(() => scrollY)).toBe(0);
  });
});
