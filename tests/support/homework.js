import { fragment, OPENING } from "./site.js";

/** A homework of two levels of Learn, which are the same for every student.
 * @param {object} [changes] */
export const homework = (changes) => ({
  "one-in-two-homework": 1,
  title: "Week 3",
  seed: "7",
  generators: 2,
  hints: true,
  checking: true,
  exercises: ["agree", "differ"].map((slug) => ({ kind: `learn.${slug}`, level: "easy", count: 1 })),
  ...changes,
});

/** The 1s that solve each of the two, by row and column. */
export const SOLUTIONS = [
  [
    [1, 3],
    [3, 1],
    [2, 4],
    [4, 2],
  ],
  [
    [1, 4],
    [4, 1],
    [2, 3],
    [3, 2],
  ],
];

/** @param {object} [changes] */
export const classLink = (changes) =>
  fragment({
    "one-in-two": 2,
    text: OPENING,
    page: "practice",
    settings: { "practice.kind": "homework", "homework.file": JSON.stringify(homework(changes)) },
  });

/** Solves one exercise, from 1, in a page or a frame.
 * @param {import("@playwright/test").Page | import("@playwright/test").FrameLocator} view @param {number} number */
export async function solve(view, number) {
  await view.getByRole("button", { name: `Exercise ${number}` }).click();
  for (const [row, column] of SOLUTIONS[number - 1]) {
    await view.getByRole("button", { name: `Row ${row}, column ${column}:` }).click();
  }
}

/** @param {string} name @param {string | Buffer} contents */
export const file = (name, contents) => ({
  name,
  mimeType: "application/octet-stream",
  buffer: Buffer.from(contents),
});
