// npm's dancing-links as the baseline on the 3DM form. It runs in a worker in Chromium, as ours does.

import { fileURLToPath } from "node:url";
import { host } from "../support/host.js";

export const MOST_SECONDS = 10;

const LIBRARY = fileURLToPath(new URL(".", import.meta.resolve("dancing-links")));
const WORKER = `
  import { DancingLinks } from "./index.js";
  onmessage = ({ data: { size, triples } }) => {
    const solver = new DancingLinks().createSolver({ columns: 3 * size });
    triples.forEach((triple, index) => solver.addSparseConstraint(index, triple.map((it, axis) => axis * size + it - 1)));
    const start = performance.now();
    solver.findOne();
    postMessage((performance.now() - start) / 1000);
  };`;

/** The seconds that the search takes, or null if it is cut off. The page leaves the site. */
export async function dancingLinks(page, instance) {
  const own = { "index.html": "", "worker.js": WORKER };
  const site = await host(LIBRARY, (name, read) => own[name] ?? read(name));
  await page.goto(site.url);
  const race = ([instance, seconds]) =>
    new Promise((resolve, reject) => {
      const worker = new Worker("worker.js", { type: "module" });
      worker.onmessage = ({ data }) => resolve(data);
      worker.onerror = (error) => reject(new Error(error.message ?? "dancing-links did not load"));
      worker.postMessage(instance);
      setTimeout(() => resolve(null), seconds * 1000);
    });
  return page.evaluate(race, [instance, MOST_SECONDS]).finally(site.close);
}
