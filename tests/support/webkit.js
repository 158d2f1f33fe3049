// Drives WebKitGTK by plain WebDriver. Playwright needs a patched WebKit, and Puppeteer has none.

import { spawn } from "node:child_process";
import { once } from "node:events";
import { existsSync, readdirSync } from "node:fs";
import { createServer } from "node:net";
import { expect } from "@playwright/test";
import { installed } from "./browsers.js";

const ELEMENT = "element-6066-11e4-a52e-4f735466cecf";

const miniBrowser = () =>
  readdirSync("/usr/lib")
    .flatMap((folder) =>
      ["4.1", "4.0"].map((version) => `/usr/lib/${folder}/webkit2gtk-${version}/MiniBrowser`),
    )
    .find(existsSync);

export const hasWebKit = Boolean(installed(["WebKitWebDriver"]) && installed(["xvfb-run"]));

async function freePort() {
  const server = createServer().listen(0, "127.0.0.1");
  await once(server, "listening");
  const { port } = server.address();
  await once(server.close(), "close");
  return port;
}

/** Starts a browser with empty storage. */
export async function launchWebKit() {
  const port = await freePort();
  const env = { ...process.env, WEBKIT_DISABLE_COMPOSITING_MODE: "1" };
  const screen = ["--auto-servernum", "--server-args=-screen 0 1400x900x24"];
  const driver = spawn("xvfb-run", [...screen, "WebKitWebDriver", `--port=${port}`], {
    detached: true,
    env,
    stdio: "ignore",
  });
  let base = `http://127.0.0.1:${port}`;
  /** @param {string} path @param {object} [body] */
  const send = async (path, body) => {
    const response = await fetch(base + path, body && { method: "POST", body: JSON.stringify(body) });
    const { value } = await response.json();
    if (!response.ok) throw new Error(`${path}: ${value.error} ${value.message}`);
    return value;
  };
  /** @param {() => Promise<unknown>} act */
  const persist = (act) => expect(act).toPass({ timeout: 60_000 });
  const close = () => process.kill(-driver.pid);
  try {
    await persist(() => send("/status"));
    const options = { "webkitgtk:browserOptions": { binary: miniBrowser(), args: ["--automation"] } };
    base += `/session/${(await send("/session", { capabilities: { alwaysMatch: options } })).sessionId}`;
    await send("/window/rect", { width: 1366, height: 850 });
  } catch (error) {
    close();
    throw error;
  }
  /** The control whose label, or else whose text, starts with `name`.
   * @param {string} name */
  const find = async (name) => {
    const named = `starts-with(@aria-label, "${name}") or not(@aria-label) and normalize-space() = "${name}" or @id = //label[. = "${name}"]/@for`;
    const value = `//*[self::button or self::a or self::input or self::textarea or @role][${named}]`;
    return `/element/${(await send("/element", { using: "xpath", value }))[ELEMENT]}`;
  };
  return {
    close,
    /** @param {string} url */
    goto: async (url) => {
      await send("/url", { url: "about:blank" });
      await send("/url", { url });
    },
    /** @param {string} name */
    click: (name) => persist(async () => send(`${await find(name)}/click`, {})),
    /** @param {string} name @param {string} text */
    type: (name, text) => persist(async () => send(`${await find(name)}/value`, { text })),
    /** @param {string} name @param {string} property */
    read: (name, property) =>
      expect.poll(
        () =>
          find(name)
            .then((element) => send(`${element}/property/${property}`))
            .catch(() => ""),
        { timeout: 60_000 },
      ),
    /** @param {() => unknown} script */
    evaluate: (script) => send("/execute/sync", { script: `return (${script})()`, args: [] }),
    /** @param {string} from @param {string} to */
    drag: async (from, to) => {
      const move = async (name) => ({
        type: "pointerMove",
        duration: 100,
        origin: { [ELEMENT]: (await find(name)).slice(9) },
        x: 0,
        y: 0,
      });
      const actions = [
        await move(from),
        { type: "pointerDown", button: 0 },
        await move(to),
        { type: "pointerUp", button: 0 },
      ];
      await send("/actions", { actions: [{ type: "pointer", id: "mouse", actions }] });
    },
  };
}
