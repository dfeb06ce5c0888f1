// Starts the page's WebAssembly and defines window.sublists. If it cannot, it says why.
{
  /**
   * The single-file page carries its modules inside it.
   * @param {string} id
   */
  const inline = (id) => document.getElementById(id)?.textContent;

  /**
   * @param {string} name
   * @returns {Promise<BufferSource>}
   */
  const download = async (name) => {
    const base64 = inline(`${name}-wasm`);
    if (base64) return Uint8Array.from(atob(base64), (byte) => byte.charCodeAt(0));
    // Read as bytes, so that it does not matter what type the server gives the file.
    const response = await fetch(`${name}_bg.wasm`);
    if (!response.ok) throw new Error(`the server answered ${response.status}`);
    return response.arrayBuffer();
  };

  /** @type {Promise<Annex> | undefined} */
  let annex;
  window.loadAnnex = () => {
    const glue = inline("annex-source");
    const address = glue ? `data:text/javascript,${encodeURIComponent(glue)}` : "./annex.js";
    annex ??= Promise.all([import(address), download("annex")]).then(async ([module, bytes]) => {
      await module.default({ module_or_path: bytes });
      return module.answer;
    });
    return annex;
  };

  // Fetched soon after the first sign of a user, in case the network is gone when it is needed.
  const prefetch = () => window.loadAnnex().catch(() => (annex = undefined));
  for (const event of ["pointerdown", "keydown"]) {
    addEventListener(event, () => setTimeout(prefetch, 3000), { once: true });
  }

  /** @returns {Promise<void>} */
  const start = async () => {
    if (typeof WebAssembly !== "object") {
      throw new Error("this browser has no WebAssembly, or has it turned off");
    }
    if (typeof wasm_bindgen !== "function") throw new Error("the download of page.js failed");
    const bytes = await download("page").catch((/** @type {Error} */ error) => {
      throw new Error(`the download of page_bg.wasm failed (${error.message})`);
    });
    await wasm_bindgen({ module_or_path: bytes });
    await wasm_bindgen.call("ready", null);
  };

  const ready = start();
  ready.catch((/** @type {Error} */ error) => {
    const message = document.createElement("p");
    message.id = "starting";
    message.setAttribute("role", "alert");
    message.textContent = `Sublists could not start: ${error.message}. Reload the page, or try a current browser.`;
    document.body.replaceChildren(message);
  });

  /**
   * @param {string} name
   * @returns {(argument: unknown) => Promise<any>}
   */
  const member = (name) => (argument) => ready.then(() => wasm_bindgen.call(name, argument));

  window.sublists = {
    ready,
    load: member("load"),
    goto: member("goto"),
    level: member("level"),
    solve: member("solve"),
    figure: member("figure"),
  };
}
