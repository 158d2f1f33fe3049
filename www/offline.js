// @ts-check
// The service worker, which keeps the site working offline. It answers only for the site's own files,
// and for a page only when the host does not. The build puts `FOLDER` and `ASSETS` in front of this.

const service = /** @type {ServiceWorkerGlobalScope} */ (/** @type {unknown} */ (self));
const SCOPE = service.registration.scope;
/** Other sites on this origin have caches too. */
const PREFIX = `one-in-two ${SCOPE} `;
const CACHE = PREFIX + FOLDER;
const PATIENCE_MS = 2500;

/** Each address of a page, and what it is stored as. Some hosts redirect to a name without `.html`. */
const PAGES = new Map([
  ["", "./"],
  ["index.html", "./"],
  ["one-in-two.html", "one-in-two.html"],
  ["one-in-two", "one-in-two.html"],
]);
/** A file of this version or of another. */
const ASSET = /^app-[0-9a-f]{12}\//;

service.addEventListener("install", (event) => event.waitUntil(install()));
service.addEventListener("activate", (event) => event.waitUntil(activate()));
service.addEventListener("fetch", (event) => {
  const { request } = event;
  if (request.method !== "GET" || !request.url.startsWith(SCOPE)) return;
  const [path] = request.url.slice(SCOPE.length).split(/[?#]/);
  const storedAs = PAGES.get(path);
  if (storedAs) event.respondWith(page(request, storedAs));
  else if (ASSET.test(path)) event.respondWith(asset(request));
});

async function install() {
  const index = await download("./");
  if (!(await index.clone().text()).includes(FOLDER)) throw new Error("The host has another version.");
  const cache = await caches.open(CACHE);
  await cache.addAll(ASSETS);
  await cache.put("./", index);
  try {
    await cache.put("one-in-two.html", await download("one-in-two.html"));
  } catch {
    // The site works offline without its single-file copy.
  }
  await service.skipWaiting();
}

/** A page, with no trace of any redirect: a browser refuses to navigate to a response that has one.
 * @param {string} path */
async function download(path) {
  const response = await fetch(path, { cache: "no-cache" });
  if (!response.ok) throw new Error(`The host answers ${response.status} for ${path}.`);
  return new Response(response.body, { headers: response.headers });
}

/** The version before this one stays, as a tab that is still open may need the rest of its files. */
async function activate() {
  const older = (await ownCaches()).filter((name) => name !== CACHE);
  await Promise.all(older.slice(0, -1).map((name) => caches.delete(name)));
  await service.clients.claim();
}

/** The oldest first. */
async function ownCaches() {
  return (await caches.keys()).filter((name) => name.startsWith(PREFIX));
}

/** Whatever the host says, be it a redirect or an error. The stored page is for when it says nothing.
 * @param {Request} request @param {string} storedAs */
async function page(request, storedAs) {
  const stored = await caches.match(storedAs, { cacheName: CACHE });
  if (!stored) return fetch(request);
  /** @type {Promise<Response>} */
  const late = new Promise((resolve) => setTimeout(resolve, PATIENCE_MS, stored));
  return Promise.race([fetch(request).catch(() => stored), late]);
}

/** An asset never changes, as its folder is named by its content.
 * @param {Request} request */
async function asset(request) {
  for (const cacheName of await ownCaches()) {
    const stored = await caches.match(request, { cacheName, ignoreVary: true });
    if (stored && !stored.redirected) return stored;
  }
  return fetch(request);
}
