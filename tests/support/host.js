import { readFile } from "node:fs/promises";
import { createServer } from "node:http";
import { extname, join } from "node:path";
import { fileURLToPath } from "node:url";

export const DIST = fileURLToPath(new URL("../../dist", import.meta.url));
const PATH = "/course/week-3/";
const TYPES = {
  "": "text/html",
  ".html": "text/html",
  ".js": "text/javascript",
  ".css": "text/css",
  ".wasm": "application/wasm",
};

/** What a `rewrite` returns in place of a file, for a redirect or an error. */
export class Answer {
  /** @param {number} status @param {Record<string, string>} [headers] */
  constructor(status, headers = {}) {
    this.status = status;
    this.headers = { "content-type": "text/plain", "cache-control": "no-store", ...headers };
  }
}

/** Serves a folder under a sub-path on loopback. `rewrite` may change any name or content on the way.
 * @param {string} folder
 * @param {(name: string, read: (name: string) => Promise<Buffer>, path: string) => unknown} rewrite
 *   `path` is the name as it was asked for, which is empty for the folder itself.
 * @param {Record<string, string>} headers More headers for every file. */
export async function host(folder = DIST, rewrite = (name, read) => read(name), headers = {}) {
  const served = [];
  const server = createServer(async (request, response) => {
    const { pathname } = new URL(request.url, "http://host");
    const path = pathname.slice(PATH.length);
    const name = path || "index.html";
    try {
      if (!pathname.startsWith(PATH)) throw new Error("outside the site");
      const body = await rewrite(name, (file) => readFile(join(folder, file)), path);
      if (body instanceof Answer) return response.writeHead(body.status, body.headers).end("From the host");
      served.push({ name, body });
      response.writeHead(200, {
        "content-type": TYPES[extname(name)] ?? "application/octet-stream",
        "access-control-allow-origin": "*",
        ...headers,
      });
      response.end(body);
    } catch {
      response.writeHead(404).end();
    }
  });
  await new Promise((resolve) => server.listen(0, "127.0.0.1", resolve));
  const close = () => server.close().closeAllConnections();
  return { url: `http://127.0.0.1:${server.address().port}${PATH}`, served, close };
}
