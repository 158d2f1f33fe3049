// @ts-check
// Keeps the page alive under a browser's translator. The build appends this to `boot.js`.
//
// Chrome and Edge replace each text node by a <font> element. The app still holds the old node, so its
// changes would not show, and it would fail to find its place among the siblings. So before the app
// touches such a node, the node is put back. The translator then sees new text, and translates that.

(() => {
  /** What stands in the page for each text node that was replaced.
   * @type {WeakMap<Node, ChildNode>} */
  const standIns = new WeakMap();
  /** The nodes that each stands for. A translator may join several.
   * @type {WeakMap<Node, Node[]>} */
  const originals = new WeakMap();
  let isWatchingTheApp = false;

  /** @param {Node | null} node @returns {node is ChildNode} */
  const isFont = (node) => node !== null && node.nodeName === "FONT";

  /** @param {MutationRecord[]} records */
  function note(records) {
    /** @type {Node[]} */
    const fresh = [];
    /** @type {{ text: Node, record: MutationRecord }[]} */
    const removed = [];
    for (const record of records) {
      if (isFont(record.target)) continue;
      fresh.push(...Array.from(record.addedNodes).filter(isFont));
      for (const text of Array.from(record.removedNodes)) {
        if (text.nodeType === Node.TEXT_NODE) removed.push({ text, record });
      }
    }
    if (fresh.length === 0) return;
    const isFresh = new Set(fresh);
    for (const { text, record } of removed) {
      const near = [...Array.from(record.addedNodes), record.previousSibling, record.nextSibling];
      const fonts = near.filter(isFont).filter((font) => isFresh.has(font));
      const font = fonts.find((font) => !originals.has(font)) || fonts[0];
      if (!font || text.parentNode === record.target) continue;
      standIns.set(text, font);
      originals.set(font, [...(originals.get(font) || []), text]);
    }
    if (!isWatchingTheApp) watchTheApp();
  }

  const observer = new MutationObserver(note);

  /** @param {Node | null} node */
  function putBack(node) {
    if (!node || node.nodeType !== Node.TEXT_NODE || (node.parentNode && !isFont(node.parentNode))) return;
    note(observer.takeRecords());
    const font = standIns.get(node);
    const texts = (font && originals.get(font)) || [];
    for (const text of texts) standIns.delete(text);
    if (font) font.replaceWith(...texts);
  }

  /** Only a page that has been translated pays for this. */
  function watchTheApp() {
    isWatchingTheApp = true;
    const { insertBefore, removeChild } = Node.prototype;
    const nodeValue = /** @type {PropertyDescriptor} */ (
      Object.getOwnPropertyDescriptor(Node.prototype, "nodeValue")
    );
    Object.assign(Node.prototype, {
      /** @this {Node} @param {Node} node @param {Node | null} next */
      insertBefore(node, next) {
        putBack(node);
        putBack(next);
        return insertBefore.call(this, node, next);
      },
      /** @this {Node} @param {Node} node */
      removeChild(node) {
        putBack(node);
        return removeChild.call(this, node);
      },
    });
    Object.defineProperty(Node.prototype, "nodeValue", {
      ...nodeValue,
      /** @this {Node} @param {string | null} value */
      set(value) {
        putBack(this);
        /** @type {(value: string | null) => void} */ (nodeValue.set).call(this, value);
      },
    });
  }

  observer.observe(document.documentElement, { childList: true, subtree: true });
})();
