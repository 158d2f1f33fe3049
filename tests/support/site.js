import { readFileSync } from "node:fs";
import { join } from "node:path";
import { crc32, deflateRawSync } from "node:zlib";

/** A link's fragment, written from the format's description and not by the site's own code. */
export function fragment(document) {
  const body = deflateRawSync(JSON.stringify({ "one-in-two": 1, ...document })).toString("base64url");
  return `#s1=${body}${crc32(body).toString(16).padStart(8, "0")}`;
}

/** What the site opens on. */
export const OPENING = "(a | b) & (!a)";
export const FIRST = "(a | b | !c) & (!a | c) & (!b | c)";

export const corpus = process.env.ONE_IN_TWO_CORPUS;
export const publicFile = (name) => readFileSync(join(corpus, name), "utf8");

/** The site's named controls. */
export function controls(page) {
  const role = (kind, name) => page.getByRole(kind, { name, exact: true });
  return {
    page,
    button: (name) => role("button", name),
    link: (name) => role("link", name),
    region: (name) => role("region", name),
    field: (name) => page.getByLabel(name, { exact: true }),
    formula: role("textbox", "Formula"),
    result: role("status", "Result"),
    step: role("status", "Step"),
    alert: page.getByRole("alert"),
  };
}

/** Runs `act` in the page at the start of a frame, and returns the milliseconds until `figures`
 * canvases have been painted again and the frame that shows them is drawn. */
export function frameTime(page, act, argument, figures = 3) {
  const measure = async (act, figures) => {
    const task = () => new Promise((resolve) => setTimeout(resolve));
    const painted = new Set();
    const { clearRect } = CanvasRenderingContext2D.prototype;
    await new Promise(requestAnimationFrame);
    CanvasRenderingContext2D.prototype.clearRect = function (...area) {
      painted.add(this);
      clearRect.apply(this, area);
    };
    const start = performance.now();
    act();
    for (let turn = 0; turn < 20; turn++) await Promise.resolve();
    // Long work is split over several tasks, and is then shown by a later frame.
    if (painted.size < figures) {
      while (painted.size < figures && performance.now() - start < 10_000) await task();
      await new Promise(requestAnimationFrame);
    }
    await task();
    CanvasRenderingContext2D.prototype.clearRect = clearRect;
    return performance.now() - start;
  };
  return page.evaluate(`(${measure})(() => (${act})(${JSON.stringify(argument)}), ${figures})`);
}

/** Sets the Formula box as a paste does, and returns the milliseconds until it is drawn. */
export function paste(page, text) {
  const act = (text) => {
    const box = document.getElementById("formula");
    box.value = text;
    box.dispatchEvent(new InputEvent("input", { bubbles: true, inputType: "insertFromPaste" }));
  };
  return frameTime(page, act, text);
}
