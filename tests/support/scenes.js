/** Starts to record what each canvas is painted with. Call it before the page is opened.
 * @param {import("@playwright/test").Page} page */
export function recordScenes(page) {
  return page.addInitScript(() => {
    const context = CanvasRenderingContext2D.prototype;
    const { clearRect, fillText, rect } = context;
    context.clearRect = function (...area) {
      this.canvas.scene = { texts: [], squares: [] };
      clearRect.apply(this, area);
    };
    context.fillText = function (text, ...place) {
      this.canvas.scene?.texts.push(Number(this.font.match(/([\d.]+)px/)[1]));
      fillText.call(this, text, ...place);
    };
    context.rect = function (x, y, width, height) {
      if (Math.abs(width - height) < 0.01) this.canvas.scene?.squares.push(width);
      rect.call(this, x, y, width, height);
    };
  });
}

/** The smallest cell and the smallest text, in pixels, among the boards and the folded or small
 * matrices on screen. A matrix's largest square is its frame.
 * @param {import("@playwright/test").Page} page */
export function smallest(page) {
  return page.evaluate(() => {
    const cells = [...document.querySelectorAll("main .tile")].map((tile) => tile.offsetWidth);
    const texts = [...document.querySelectorAll(".caption, .goal p, .slide p")].map((text) =>
      Number.parseFloat(getComputedStyle(text).fontSize),
    );
    for (const canvas of document.querySelectorAll("[aria-label=Matrix] canvas")) {
      const lines = Number(
        (canvas.ariaLabel.match(/folded to (\d+)/) ?? canvas.ariaLabel.match(/^A (\d+) by/))?.[1],
      );
      if (!canvas.checkVisibility() || !canvas.scene || !(lines <= 12)) continue;
      cells.push(Math.max(...canvas.scene.squares) / lines);
      texts.push(...canvas.scene.texts);
    }
    return { cell: Math.min(...cells, 999), text: Math.min(...texts) };
  });
}
