// Nothing that the user made is lost: with several tabs, full storage, and the Back button.
import { readFileSync } from "node:fs";
import { clickCells, expect, test } from "../support/fixtures.js";
import { controls, fragment, OPENING } from "../support/site.js";

const TINY = "(a | !b) & (b)";

/** Opens another tab, and returns its controls. */
async function openTab(context, address) {
  const tab = controls(await context.newPage());
  await tab.page.goto(address);
  await expect(tab.step).toBeAttached();
  return tab;
}

/** Closes a tab as its user would, so that its last events run. */
async function closeTab({ page }) {
  await Promise.all([page.waitForEvent("close"), page.close({ runBeforeUnload: true })]);
}

/** The titles of the earlier work under Examples. */
async function earlier(tab) {
  await tab.button("Examples").click();
  await expect(tab.page.getByRole("button", { name: "Blank graph" })).toBeVisible();
  const titles = await tab.page.locator(".earlier .entry span").allTextContents();
  await tab.button("Examples").click();
  return titles;
}

async function choose(tab, name) {
  await tab.button("Examples").click();
  await tab.page.getByRole("button", { name }).click();
}

async function openFile(tab, text) {
  await tab.button("More").click();
  const file = { name: "work.txt", mimeType: "text/plain", buffer: Buffer.from(text) };
  await tab.field("Open a file…").setInputFiles(file);
  await expect(tab.formula).toHaveValue(new RegExp(`^${text.slice(0, 5)}`));
}

const threeMegabytes = (name) => `${name} | b\n# ${"x".repeat(3_000_000)}`;

/** Takes all the room that is left, as another site on the same origin could. */
const fillStorage = (page) =>
  page.evaluate(() => {
    for (let size = 1 << 22; size >= 1; size >>= 1) {
      try {
        localStorage.setItem("full", (localStorage.getItem("full") ?? "") + "x".repeat(size));
      } catch {
        // A smaller piece may still fit.
      }
    }
  });

test.describe("several tabs", () => {
  test("an idle tab that closes last takes nothing with it", async ({ context, site }) => {
    const idle = await openTab(context, site.url);
    const busy = await openTab(context, site.url);
    await busy.formula.fill("(mine | own)");
    await closeTab(busy);
    await closeTab(idle);
    await expect((await openTab(context, site.url)).formula).toHaveValue("(mine | own)");
  });

  test("work in two tabs survives, and each reloads as its own", async ({ context, site }) => {
    const first = await openTab(context, site.url);
    await first.formula.fill("(first | tab)");
    await first.page.reload();
    const second = await openTab(context, site.url);
    await expect(second.formula).toHaveValue("(first | tab)");
    await second.formula.fill("(second | tab)");
    await second.page.reload();
    await first.page.reload();
    await expect(first.formula).toHaveValue("(first | tab)");
    await expect(second.formula).toHaveValue("(second | tab)");
    await closeTab(second);
    await closeTab(first);
    const third = await openTab(context, `${site.url}?example=tiny`);
    expect(await earlier(third)).toEqual(["(second | tab)", "(first | tab)"]);
  });

  test("two deployments on one origin keep apart, and both get the released work", async ({
    context,
    site,
  }) => {
    const other = new URL("/other/", site.url).href;
    await context.route(`${other}**`, async (route) => {
      await route.fulfill({
        response: await route.fetch({ url: route.request().url().replace(other, site.url) }),
      });
    });
    const before = await openTab(context, site.url);
    await before.page.evaluate(() => {
      localStorage.setItem("one-in-two:work", '{"one-in-two":1,"text":"(released)"}');
      localStorage.setItem("one-in-two:theme", "dark");
    });
    for (const [address, text] of [
      [site.url, "(here)"],
      [other, "(there)"],
    ]) {
      const tab = await openTab(context, address);
      await expect(tab.formula).toHaveValue("(released)");
      await expect(tab.page.locator("html")).toHaveAttribute("data-theme", "dark");
      await tab.formula.fill(text);
      await tab.button("More").click();
      await tab.button("Light theme").click();
      await closeTab(tab);
    }
    const again = await openTab(context, `${site.url}index.html`);
    await expect(again.formula).toHaveValue("(here)");
    await expect(again.page.locator("html")).toHaveAttribute("data-theme", "light");
    expect(await earlier(again)).toEqual(["(released)"]);
  });

  test("progress from two tabs adds up", async ({ context, site }) => {
    const solved = (kind, answer) =>
      site.url +
      fragment({
        page: "practice",
        settings: { "practice.kind": kind, [`answer.practice.1.0.${kind}`]: answer },
      });
    const tabs = [await openTab(context, solved("3", "v2")), await openTab(context, solved("5", "c11.7"))];
    for (const tab of tabs) {
      await tab.button("Check").click();
      await expect(tab.result).toHaveText(/^Right/);
    }
    for (const tab of tabs) await expect(tab.page.getByText(/^2 of \d+ solved/)).toBeVisible();
  });
});

test("examples and links push out nothing that the user made", async ({ ui, page, site }) => {
  await ui.open("?page=assignment");
  await ui.button("Draw at random").click();
  const weights = await page.getByRole("textbox", { name: "Weights" }).inputValue();
  await ui.link("Workbench").click();
  await ui.formula.fill("(mine | own)");
  for (let example = 0; example < 12; example++) {
    await ui.button("Examples").click();
    await page.locator(".examples > .entry").nth(example).click();
  }
  expect(await earlier(ui)).toEqual(["(mine | own)"]);
  for (let link = 0; link < 25; link++) {
    await page.goto(`${site.url}#f=x${link}`);
    await expect(ui.formula).toHaveValue(`x${link}`);
  }
  await choose(ui, "(mine | own)");
  await expect(ui.formula).toHaveValue("(mine | own)");
  await ui.link("Assignment").click();
  await expect(page.getByRole("textbox", { name: "Weights" })).toHaveValue(weights);
});

test.describe("full storage", () => {
  test("a 3 MB file outlives its tab and an example", async ({ context, site }) => {
    const first = await openTab(context, site.url);
    await openFile(first, threeMegabytes("large"));
    await closeTab(first);
    const second = await openTab(context, `${site.url}?example=tiny`);
    await choose(second, "large | b");
    await expect(second.formula).toHaveValue(/^large/);
    await expect(second.alert).toHaveCount(0);
  });

  test("a file that does not fit is offered back, and is kept once there is room", async ({
    ui,
    context,
    site,
  }) => {
    await ui.open();
    await openFile(ui, threeMegabytes("first"));
    await openFile(ui, threeMegabytes("second"));
    await choose(ui, "Two clauses");
    await expect(ui.alert).toContainText(/second \| b.*storage is full/s);
    expect(JSON.parse(await ui.download(ui.button("Save your work"))).text === threeMegabytes("second")).toBe(
      true,
    );
    await ui.button("Examples").click();
    await ui.button("Forget").click();
    await ui.button("Forget for good").click();
    await expect(ui.alert).toHaveCount(0);
    await expect
      .poll(async () => earlier(await openTab(context, site.url)))
      .toEqual([expect.stringMatching(/^second/)]);
  });

  test("typing with no room is said, asks before leaving, and survives a reload", async ({ ui, page }) => {
    await ui.open();
    await fillStorage(page);
    await ui.formula.click();
    await ui.formula.fill("(mine | own)");
    await expect(ui.alert).toContainText("storage is full");
    const asked = [];
    page.on("dialog", (dialog) => asked.push(dialog.type()) && dialog.accept());
    await page.reload();
    expect(asked).toEqual(["beforeunload"]);
    await expect(ui.formula).toHaveValue("(mine | own)");
    await ui.button("Dismiss").click();
    await ui.formula.fill("(mine | own) & (more)");
    await page.reload();
    expect(asked).toHaveLength(1);
  });

  test("blocked storage is said once there is something to lose", async ({ ui, page }) => {
    await page.addInitScript(() => {
      const get = () => {
        throw new DOMException("Blocked", "SecurityError");
      };
      Object.defineProperties(window, { localStorage: { get }, sessionStorage: { get } });
    });
    await ui.open({ text: "(p | q)" });
    await expect(ui.alert).toHaveCount(0);
    await ui.formula.fill("(p | q | r)");
    await expect(ui.alert).toContainText("blocks this site’s storage");
  });
});

test("a reload keeps the last change, even while the address is being written", async ({ ui, page }) => {
  await ui.open();
  for (const delay of [0, 240, 270, 290]) {
    await ui.formula.fill(`x${delay}`);
    await page.waitForTimeout(delay);
    await page.reload();
    await expect(ui.formula).toHaveValue(`x${delay}`);
  }
});

test("an edit on a slide is there on coming back, and can be reset", async ({ ui, page }) => {
  const slide = (text) => ({ note: text, state: { text } });
  await ui.open({ text: "(p)", settings: { "lesson.slide": "0" }, lesson: [slide("(p)"), slide("(q)")] });
  await ui.formula.fill("(mine | own)");
  await ui.button("Next slide").click();
  await expect(ui.formula).toHaveValue("(q)");
  await page.reload();
  await ui.button("Previous slide").click();
  await expect(ui.formula).toHaveValue("(mine | own)");
  await ui.button("Reset the slide").click();
  await expect(ui.formula).toHaveValue("(p)");
  await ui.button("Undo").click();
  await expect(ui.formula).toHaveValue("(mine | own)");
});

test.describe("an exercise's answer", () => {
  const chosen = (ui, count) =>
    expect(ui.region("Matrix").locator("canvas")).toHaveAttribute(
      "aria-label",
      new RegExp(`\\b${count} chosen`),
    );

  test("lasts through a reload, other pages and a link, and is undone click by click", async ({
    ui,
    page,
  }) => {
    await ui.open({ page: "practice" });
    await ui.field("Set").fill("7");
    await ui.field("Set").press("Enter");
    await clickCells(
      ui.region("Matrix"),
      [
        [1, 1],
        [3, 3],
      ],
      false,
    );
    await ui.button("Undo").click();
    await chosen(ui, 1);
    await expect(ui.field("Set")).toHaveValue("7");
    await ui.button("Redo").click();
    await page.reload();
    await chosen(ui, 2);
    await ui.button("Find the error").click();
    await ui.link("Proof").click();
    await ui.link("Practice").click();
    await ui.button("Find the matching").click();
    await chosen(ui, 2);
    const link = await ui.shareLink();
    await ui.button("Start over").click();
    await ui.open(`#${link.split("#")[1]}`);
    await chosen(ui, 2);
  });

  test("ignores what lies outside the exercise", async ({ ui }) => {
    const stray = "c99.1 c1.4294967295 e99.1 e1.99 v99 k9 d99 t1 i1 ?";
    const answers = Array.from({ length: 11 }, (_, kind) => [`answer.practice.1.0.${kind}`, stray]);
    await ui.open({ page: "practice", settings: Object.fromEntries(answers) });
    const tabs = await ui.page.getByRole("group", { name: "Exercise" }).getByRole("button").all();
    for (const tab of tabs.slice(0, answers.length)) {
      await tab.click();
      await ui.button("Check").click();
      await expect(ui.result).toHaveText(/^Not yet/);
    }
  });
});

test.describe("Back", () => {
  test("never brings an old formula back over a new one", async ({ ui, page }) => {
    await ui.open();
    await ui.formula.fill("(old | one)");
    await expect(page).toHaveURL(/#s1=/);
    await ui.link("Gadgets").click();
    await choose(ui, "Blank formula");
    await ui.formula.fill("(new | one)");
    await page.goBack();
    await page.reload();
    await expect(ui.formula).toHaveValue("(new | one)");
    expect(await earlier(ui)).toEqual(["(old | one)"]);
  });

  test("returns to the last page however soon it is pressed", async ({ ui, page }) => {
    await ui.open();
    for (const delay of [0, 20, 150, 280, 300, 320, 500]) {
      await ui.link("Gadgets").evaluate(async (link, delay) => {
        link.click();
        if (delay) await new Promise((resolve) => setTimeout(resolve, delay));
        history.back();
        await new Promise((resolve) => setTimeout(resolve, 500));
      }, delay);
      await expect(ui.link("Workbench")).toHaveAttribute("aria-current", "page");
      await page.goForward();
      await expect(ui.link("Gadgets")).toHaveAttribute("aria-current", "page");
      await page.goBack();
      await expect(ui.formula).toHaveValue(OPENING);
    }
  });

  test("returns from a link to the work as it was left", async ({ ui, page, site }) => {
    await ui.open();
    for (const [link, text, mine] of [
      ["#f=pasted", "pasted", "(mine | own)"],
      ["?example=tiny", TINY, "(mine | too)"],
    ]) {
      await ui.formula.fill(mine);
      await page.goto(site.url + link);
      await expect(ui.formula).toHaveValue(text);
      await page.goBack();
      await expect(ui.formula).toHaveValue(mine);
    }
  });
});

test.describe("Ctrl+Z", () => {
  for (const [layout, undo, redo] of [
    ["Greek", "ζ", "υ"],
    ["Cyrillic", "я", "н"],
    ["Hebrew", "ז", "ט"],
  ]) {
    test(`undoes on a ${layout} layout`, async ({ ui }) => {
      await ui.open();
      await ui.formula.fill("(mine)");
      await ui.formula.dispatchEvent("keydown", { key: undo, code: "KeyZ", ctrlKey: true });
      await expect(ui.formula).toHaveValue(OPENING);
      await ui.formula.dispatchEvent("keydown", { key: redo, code: "KeyY", ctrlKey: true });
      await expect(ui.formula).toHaveValue("(mine)");
    });
  }

  test("in a dialog leaves the formula behind it alone", async ({ ui, page }) => {
    await ui.open();
    await ui.formula.fill("(mine)");
    await choose(ui, "Random…");
    const variables = page.getByRole("spinbutton", { name: "Variables" });
    await variables.press("End");
    await variables.press("7");
    await variables.press("Control+z");
    await expect(variables).toHaveValue("5");
    await ui.button("Generate").press("Control+z");
    await ui.button("Close").click();
    await expect(ui.formula).toHaveValue("(mine)");
  });
});

test("the frozen storage opens, and can be saved even if the program cannot run", async ({
  ui,
  page,
  site,
}) => {
  const keys = JSON.parse(readFileSync(new URL("../frozen/storage-2.json", import.meta.url), "utf8"));
  await ui.open();
  await page.evaluate((keys) => Object.assign(localStorage, keys), keys);
  await ui.open();
  await expect(page.getByText(/^1 of \d+ solved/)).toBeVisible();
  await expect(page.locator("html")).toHaveAttribute("data-theme", "dark");
  expect(await earlier(ui)).toEqual(["from | a_link", "(as | made)"]);
  await page.addInitScript(() => delete window.WebAssembly);
  await page.goto(site.url);
  expect(JSON.parse(await ui.download(ui.button("Save your work"))).text).toBe("(é | !b) & (b)");
});
