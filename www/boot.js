// @ts-check
// Starts the site, and does the few things that must work before it has loaded or after it has failed.
// It keeps to syntax that Safari 12 has, so that old browsers get its message. ESLint checks that.

(() => {
  const script = /** @type {HTMLScriptElement} */ (document.currentScript);
  /** An offline copy has every file inside it, and so no folder. */
  const folder = script.src ? new URL(".", script.src).href : undefined;
  const restyled = () => dispatchEvent(new Event("restyled"));
  /** The smallest program that has a vector in it: the header, and one type that returns a `v128`. */
  const SIMD_PROBE = [0, 97, 115, 109, 1, 0, 0, 0, 1, 5, 1, 96, 0, 1, 123];
  const OFFLINE_DELAY_MS = 2500;
  const NOTICE_MS = 6000;

  /** @param {string} id */
  const packed = (id) => (document.getElementById(id) || { textContent: "" }).textContent || undefined;

  /** @param {BlobPart} contents @param {string} type */
  const blobUrl = (contents, type) => URL.createObjectURL(new Blob([contents], { type }));

  /** iOS adds `.txt` to a file that it takes for plain text, so only such a file may have that type.
   * @type {Record<string, string>} */
  const TYPES = {
    csv: "text/csv",
    html: "text/html",
    json: "application/json",
    svg: "image/svg+xml",
    tex: "application/x-tex",
    tsv: "text/tab-separated-values",
    txt: "text/plain",
    xls: "application/vnd.ms-excel",
    zip: "application/zip",
  };

  /** @param {string} name @param {BlobPart} contents */
  function download(name, contents) {
    const type = TYPES[name.slice(name.lastIndexOf(".") + 1).toLowerCase()] || "application/octet-stream";
    const link = Object.assign(document.createElement("a"), {
      href: blobUrl(contents, type),
      download: name,
    });
    link.click();
    // The browser may still be reading it when the click returns.
    setTimeout(() => URL.revokeObjectURL(link.href), 60 * 1000);
  }

  /** Starts each of this site's storage keys. docs/formats.md describes them. */
  const area = `one-in-two:2:${location.pathname.replace(/\/index\.html$/, "/")}#`;

  function storedTheme() {
    try {
      return localStorage.getItem(`${area}theme`) || localStorage.getItem("one-in-two:theme");
    } catch {
      return null;
    }
  }

  /** @param {Storage} storage @returns {string | null} the document that changed last */
  function latestIn(storage) {
    let latest = { time: -1, json: storage.getItem("one-in-two:work") };
    for (const key of Object.keys(storage).filter((key) => key.startsWith(`${area}work:`))) {
      const [header, json] = (storage.getItem(key) || "").split("\n");
      const time = Number((header.match(/"time":(\d+)/) || [])[1]);
      if (json && time > latest.time) latest = { time, json };
    }
    return latest.json;
  }

  function storedWork() {
    try {
      return latestIn(sessionStorage) || latestIn(localStorage);
    } catch {
      return null;
    }
  }

  /** @param {string} reason @param {string} [work] @param {string} [advice] */
  function fail(
    reason,
    work,
    advice = "Save your work, then reload the page or open the file in a current browser.",
  ) {
    /** @param {string} tag @param {string} textContent */
    const element = (tag, textContent) => Object.assign(document.createElement(tag), { textContent });
    const saved = work || packed("work") || storedWork() || location.href;
    const save = element("button", "Save your work");
    save.className = "primary";
    save.addEventListener("click", () => download("one-in-two.json", saved));
    const message = Object.assign(document.createElement("div"), { className: "failure" });
    message.append(element("h1", "One-in-Two has stopped"), element("p", reason), element("p", advice), save);
    message.setAttribute("role", "alert");
    const app = /** @type {HTMLElement} */ (document.getElementById("app"));
    app.textContent = "";
    app.append(message);
  }

  /** Counts the bytes of a copy, so that the browser still compiles the program as it arrives.
   * @param {Response} response */
  function showProgress(response) {
    const bar = document.querySelector("progress");
    const { body } = response.clone();
    const count = async () => {
      if (!bar || !body) return;
      const reader = body.getReader();
      for (let part = await reader.read(); !part.done; part = await reader.read())
        bar.value += part.value.length;
    };
    // A broken download is reported where the program starts.
    count().catch(() => {});
    return response;
  }

  async function start() {
    if (typeof WebAssembly !== "object") {
      return fail("This browser has no WebAssembly, or has it switched off.");
    }
    if (!WebAssembly.validate(new Uint8Array(SIMD_PROBE))) {
      return fail(
        "This browser is too old: it has no WebAssembly SIMD. On an iPhone or iPad, update to version 16.4.",
      );
    }
    try {
      const code = folder
        ? fetch(`${folder}oit-web_bg.wasm`).then(showProgress)
        : Uint8Array.from(atob(packed("oit-web_bg.wasm") || ""), (letter) => letter.charCodeAt(0));
      const bindings = import(
        folder ? `${folder}oit-web.js` : blobUrl(packed("oit-web.js") || "", "text/javascript")
      );
      const [{ default: run }, source] = await Promise.all([bindings, code]);
      await run({ module_or_path: source });
    } catch (error) {
      if (document.querySelector(".failure")) return;
      if (!folder || origin !== "null") return fail(`The program could not be loaded. ${error}`);
      fail(
        "This frame is sandboxed, and the site’s host does not send the CORS header that such a frame needs.",
        undefined,
        "Embed the single file one-in-two.html instead. Or add allow-same-origin to the sandbox, or have the host send Access-Control-Allow-Origin: *.",
      );
    }
  }

  /** @type {Record<string, string>} */
  const workerUrls = {};

  /** A sandboxed frame has no origin of its own, so it can start a worker only from a blob.
   * @param {string} name */
  function spawnWorker(name) {
    if (folder && origin !== "null") return new Worker(`${folder}${name}.js`);
    const start = () =>
      folder
        ? `self.program = "${folder}${name}_bg.wasm"; importScripts("${folder}${name}.js");`
        : `self.program = Uint8Array.from(atob("${packed(`${name}_bg.wasm`)}"), (letter) => letter.charCodeAt(0));\n${packed(`${name}.js`)}`;
    workerUrls[name] = workerUrls[name] || blobUrl(start(), "text/javascript");
    return new Worker(workerUrls[name]);
  }

  /** The page as it was before anything was drawn, which is what an offline copy copies. */
  let pristine = "";

  /** @param {string} work */
  async function offlineCopy(work) {
    const response = folder
      ? await fetch(new URL("../one-in-two.html", folder).href)
      : new Response(pristine);
    // The brackets keep this pattern from finding itself, in a page that has this script inside it.
    const slot = /(id=["]work">)[^<]*/;
    const page = await response.text();
    if (response.ok && slot.test(page))
      return page.replace(slot, (_, tag) => tag + work.replace(/</g, "\\u003c"));
  }

  let hasAskedToKeep = false;

  function keepStorage() {
    if (hasAskedToKeep || isEmbedded || isPackaged()) return;
    hasAskedToKeep = true;
    // A refusal changes nothing, and the manual says what browsers may then do.
    if (navigator.storage && navigator.storage.persist) navigator.storage.persist().catch(() => {});
  }

  const isPackaged = () => (packed("work") || "").includes('"homework.scorm":');

  /** A course system's API is on this window or a parent, or on the opener or one of its parents.
   * @param {Window | null} start @returns {Record<string, (...values: string[]) => unknown> | undefined} */
  function apiFrom(start) {
    for (let at = start; at; at = at.parent === at ? null : at.parent) {
      try {
        const api = Reflect.get(at, "API");
        if (api && api.LMSInitialize) return api;
      } catch {
        // A window of another origin throws, and one beyond it may be ours again.
      }
    }
  }

  /** @param {string} name @param {string[]} values */
  function callCourse(name, values) {
    try {
      const api = apiFrom(window) || apiFrom(window.opener) || apiFrom(window.top && window.top.opener);
      const reply = api && api[name](...values);
      return api && String(reply === undefined || reply === null ? "" : reply);
    } catch {
      return undefined;
    }
  }

  const systemIsDark = matchMedia("(prefers-color-scheme: dark)");
  /** Its background asks to stay white. Its transition tells when Chromium overrules that. */
  const probe = Object.assign(document.createElement("div"), { className: "dark-probe" });
  probe.addEventListener("transitionend", () => chooseTheme(theme));
  let theme = storedTheme() || "system";

  /** @param {string} name */
  function chooseTheme(name) {
    theme = name;
    const { dataset } = document.documentElement;
    const system = systemIsDark.matches ? "dark" : "light";
    // What darkens a page by force cannot reach a canvas, so the figures then need the dark theme.
    const isDarkened = probe.isConnected && /^rgb\(\d\d?,/.test(getComputedStyle(probe).backgroundColor);
    const isForced = isDarkened || dataset.darkreaderScheme === "dark";
    dataset.theme = isForced ? "dark" : name === "system" ? system : name;
    restyled();
  }

  let isStored = false;
  const worksOffline = () => isStored;

  /** Stores the whole site, and says so the first time. */
  async function storeSite() {
    const earlier = await navigator.serviceWorker.getRegistration();
    const isNews = !(earlier && earlier.active);
    await navigator.serviceWorker.register("offline.js");
    await navigator.serviceWorker.ready;
    isStored = true;
    if (!isNews) return;
    const notice = Object.assign(document.createElement("p"), { className: "notice", role: "status" });
    document.body.append(notice);
    notice.textContent = "Ready to work offline.";
    setTimeout(() => notice.remove(), NOTICE_MS);
  }

  /** In full screen, Esc would leave at once. Held back like this, it can close a menu first. */
  function holdEscape() {
    const { keyboard } = /** @type {{ keyboard?: { lock(keys: string[]): Promise<void> } }} */ (navigator);
    if (document.fullscreenElement && keyboard) keyboard.lock(["Escape"]).catch(() => {});
  }

  const packedWork = () => packed("work");
  Object.assign(window, {
    oneInTwo: {
      callCourse,
      chooseTheme,
      download,
      fail,
      keepStorage,
      offlineCopy,
      packedWork,
      spawnWorker,
      worksOffline,
    },
  });

  const isEmbedded = new URLSearchParams(location.search).get("embed") === "1";
  document.documentElement.classList.toggle("embedded", isEmbedded);
  chooseTheme(theme);
  // Before Safari 14, a media query has no addEventListener.
  systemIsDark.onchange = () => chooseTheme(theme);
  new MutationObserver(() => chooseTheme(theme)).observe(document.documentElement, {
    attributeFilter: ["data-darkreader-scheme"],
  });
  document.fonts.addEventListener("loadingdone", restyled);
  matchMedia("print").onchange = restyled;
  document.addEventListener("fullscreenchange", holdEscape);

  addEventListener("DOMContentLoaded", async () => {
    if (!folder) pristine = `<!doctype html>\n${document.documentElement.outerHTML}`;
    document.body.append(probe);
    chooseTheme(theme);
    document.documentElement.classList.toggle("packaged", isPackaged());
    // A font that came after the program would move its text, and a canvas would not wait for it.
    for (const font of document.fonts) font.load().catch(() => {});
    await start();
    // Storing the whole site for offline use waits, so that it does not slow the first view.
    setTimeout(async () => {
      try {
        if (folder && !isEmbedded) await storeSite();
      } catch {
        // Sandboxed frames and plain HTTP have no service workers. The site works online all the same.
      }
    }, OFFLINE_DELAY_MS);
  });
})();
