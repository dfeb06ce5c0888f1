// Starts the page's WebAssembly and defines window.sublists. If it cannot, it says why.
{
  /**
   * The single-file page carries its module inside it.
   * @returns {Promise<BufferSource>}
   */
  const download = async () => {
    const base64 = document.getElementById("page-wasm")?.textContent;
    if (base64) return Uint8Array.from(atob(base64), (byte) => byte.charCodeAt(0));
    // Read as bytes, so that it does not matter what type the server gives the file.
    const response = await fetch("page_bg.wasm");
    if (!response.ok) throw new Error(`the server answered ${response.status}`);
    return response.arrayBuffer();
  };

  /** @returns {Promise<void>} */
  const start = async () => {
    if (typeof WebAssembly !== "object") {
      throw new Error("this browser has no WebAssembly, or has it turned off");
    }
    if (typeof wasm_bindgen !== "function") throw new Error("the download of page.js failed");
    const bytes = await download().catch((/** @type {Error} */ error) => {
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
