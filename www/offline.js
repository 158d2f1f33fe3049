// @ts-check
// The service worker. Each version's files lie in a folder of their own, so a page never gets
// another version's. `cargo xtask dist` puts `VERSION` and `FILES` in front of this.

const service = /** @type {ServiceWorkerGlobalScope} */ (/** @type {unknown} */ (self));
const PREFIX = `one-in-two ${service.registration.scope} `;
const PATIENCE_MS = 2500;

service.addEventListener("install", (event) => {
  const requests = FILES.map((file) => new Request(file, { cache: "no-cache" }));
  const stored = caches.open(PREFIX + VERSION).then((cache) => cache.addAll(requests));
  event.waitUntil(stored.then(() => service.skipWaiting()));
});

// The version before this one stays, as a tab that is still open may need the rest of its files.
service.addEventListener("activate", (event) => {
  const tidy = async () => {
    const older = (await caches.keys()).filter(
      (name) => name.startsWith(PREFIX) && name !== PREFIX + VERSION,
    );
    await Promise.all(older.slice(0, -1).map((name) => caches.delete(name)));
    await service.clients.claim();
  };
  event.waitUntil(tidy());
});

/** The network's page if it comes soon, so that a new version is seen, and otherwise the stored one.
 * @param {Request} request */
async function page(request) {
  const isIndex = /\/(index\.html)?$/.test(new URL(request.url).pathname);
  const stored = await caches.match(isIndex ? "./" : request, {
    cacheName: PREFIX + VERSION,
    ignoreSearch: true,
  });
  if (!stored) return fetch(request);
  /** @type {Promise<Response>} */
  const late = new Promise((resolve) => setTimeout(resolve, PATIENCE_MS, stored));
  const fresh = fetch(request).then(
    (response) => (response.ok ? response : stored),
    () => stored,
  );
  return Promise.race([fresh, late]);
}

/** @param {Request} request */
async function file(request) {
  return (
    (await caches.match(request, { cacheName: PREFIX + VERSION })) ??
    (await caches.match(request)) ??
    fetch(request)
  );
}

service.addEventListener("fetch", (event) => {
  if (event.request.method === "GET") {
    event.respondWith(event.request.mode === "navigate" ? page(event.request) : file(event.request));
  }
});
