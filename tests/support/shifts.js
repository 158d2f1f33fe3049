/** Starts to add up the layout shifts of each document that the page loads, and returns a reader.
 * @param {import("@playwright/test").Page} page
 * @returns {Promise<() => Promise<number>>} */
export async function watchShifts(page) {
  await page.addInitScript(() => {
    window.layoutShift = 0;
    new PerformanceObserver((list) => {
      for (const shift of list.getEntries()) window.layoutShift += shift.value;
    }).observe({ type: "layout-shift", buffered: true });
  });
  return () => page.evaluate(() => window.layoutShift);
}
