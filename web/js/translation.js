// Lets the page change text that the browser has translated.
//
// When the browser translates the page, it puts <font> elements in place of text nodes, and Yew goes
// on using those nodes. So before a displaced node is changed, removed or has another inserted before
// it, it gets its place back. The browser then sees new text, and translates it again.
{
  /**
   * Text nodes that were taken out of the page, and the elements that were put in their place.
   * @typedef {{ fonts: Element[], texts: Node[] }} Exchange
   */

  /** @type {WeakMap<Node, Exchange>} */
  const displaced = new WeakMap();

  /** @param {Node | null} node */
  const isFont = (node) => node?.nodeName === "FONT";

  /** @param {Exchange} exchange */
  const isComplete = ({ fonts, texts }) => fonts.length > 0 && texts.length > 0;

  /** @param {MutationRecord[]} records */
  const noteExchanges = (records) => {
    /** @type {Map<Node, Exchange>} */
    const latestByParent = new Map();
    for (const { target, addedNodes, removedNodes } of records) {
      if (isFont(target) || target instanceof SVGElement) continue;

      // Each run of text nodes goes with the fonts that came at the same time.
      let exchange = latestByParent.get(target);
      if (!exchange || isComplete(exchange)) {
        exchange = { fonts: [], texts: [] };
        latestByParent.set(target, exchange);
      }

      const fonts = [...addedNodes].filter((node) => node instanceof Element).filter(isFont);
      const texts = [...removedNodes].filter((node) => node instanceof Text);
      exchange.fonts.push(...fonts);
      exchange.texts.push(...texts);
      for (const text of texts) displaced.set(text, exchange);
    }
  };

  const observer = new MutationObserver(noteExchanges);
  observer.observe(document.documentElement, { childList: true, subtree: true });

  /**
   * Undoes the exchange that displaced this node, if one did.
   * @param {Node} node
   */
  const restore = (node) => {
    noteExchanges(observer.takeRecords());
    const { fonts = [], texts = [] } = displaced.get(node) ?? {};
    const [first, ...others] = fonts.filter((font) => font.parentNode);
    first?.replaceWith(...texts);
    for (const font of others) font.remove();
    // These changes are our own, and must not be taken for a translation.
    observer.takeRecords();
  };

  const { insertBefore, removeChild } = Node.prototype;
  const nodeValue = Object.getOwnPropertyDescriptor(Node.prototype, "nodeValue");

  /** @type {<T extends Node>(this: Node, child: T) => T} */
  Node.prototype.removeChild = function (child) {
    if (child.parentNode !== this) restore(child);
    if (child.parentNode) removeChild.call(child.parentNode, child);
    return child;
  };

  /** @type {<T extends Node>(this: Node, node: T, next: Node | null) => T} */
  Node.prototype.insertBefore = function (node, next) {
    if (next && next.parentNode !== this) restore(next);
    insertBefore.call(this, node, next?.parentNode === this ? next : null);
    return node;
  };

  Object.defineProperty(Node.prototype, "nodeValue", {
    ...nodeValue,
    /**
     * @this {Node}
     * @param {string} text
     */
    set(text) {
      if (!this.parentNode || isFont(this.parentNode)) restore(this);
      nodeValue?.set?.call(this, text);
    },
  });
}
