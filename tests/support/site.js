import { readFileSync } from "node:fs";
import { join } from "node:path";
import { crc32, deflateRawSync } from "node:zlib";

/** A link's fragment, written from the format's description and not by the site's own code. */
export function fragment(document) {
  const body = deflateRawSync(JSON.stringify({ "one-in-two": 1, ...document })).toString("base64url");
  return `#s1=${body}${crc32(body).toString(16).padStart(8, "0")}`;
}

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

/** Sets the Formula box as a paste does, and returns the milliseconds until the next frame is drawn. */
export function paste(page, text) {
  return page.evaluate(async (text) => {
    const box = document.getElementById("formula");
    await new Promise(requestAnimationFrame);
    const start = performance.now();
    box.value = text;
    box.dispatchEvent(new InputEvent("input", { bubbles: true, inputType: "insertFromPaste" }));
    // This runs inside a frame, so a task queued now comes after that frame's layout and paint.
    await new Promise((resolve) => setTimeout(resolve));
    return performance.now() - start;
  }, text);
}
