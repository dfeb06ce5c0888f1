// Lets the page change text that the browser has translated.
//
// A translator puts <font> elements in place of text nodes, and Yew goes on using those nodes. So
// when one that was displaced is changed, removed or used as a landmark, it first gets its place
// back. The translator then sees new text, and translates it again.
{
  /** @type {WeakMap<Node, { fonts: Element[], texts: Node[] }>} */
  const displaced = new WeakMap();

  /** @param {Node | null} node */
  const isFont = (node) => node?.nodeName === "FONT";

  /** @param {MutationRecord[]} records */
  const note = (records) => {
    /** @type {Map<Node, { fonts: Element[], texts: Node[] }>} */
    const exchanges = new Map();
    for (const { target, addedNodes, removedNodes } of records) {
      if (isFont(target) || target instanceof SVGElement) continue;
      // Each run of text nodes goes with the fonts that came at the same time.
      let exchange = exchanges.get(target);
      const fonts = [...addedNodes].filter((node) => node instanceof Element).filter(isFont);
      const texts = [...removedNodes].filter((node) => node instanceof Text);
      if (!exchange || (exchange.fonts.length > 0 && exchange.texts.length > 0)) {
        exchanges.set(target, (exchange = { fonts: [], texts: [] }));
      }
      exchange.fonts.push(...fonts);
      exchange.texts.push(...texts);
      for (const text of texts) displaced.set(text, exchange);
    }
  };

  const observer = new MutationObserver(note);
  observer.observe(document.documentElement, { childList: true, subtree: true });

  /** @param {Node} node */
  const restore = (node) => {
    note(observer.takeRecords());
    const { fonts = [], texts = [] } = displaced.get(node) ?? {};
    const [first, ...others] = fonts.filter((font) => font.parentNode);
    first?.replaceWith(...texts);
    for (const font of others) font.remove();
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
    /** @this {Node} @param {string} text */
    set(text) {
      if (!this.parentNode || isFont(this.parentNode)) restore(this);
      nodeValue?.set?.call(this, text);
    },
  });
}
