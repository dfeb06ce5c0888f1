// Starts the page's WebAssembly and its workers, and defines window.sublists. If it cannot, it says why.
{
  const MILLIS_BEFORE_ATTEMPTS = [0, 300, 1200];
  /** What a Content-Security-Policy must allow, by the directive that blocked something. */
  const POLICY = Object.entries({
    "script-src": "script-src 'self' 'wasm-unsafe-eval'",
    "connect-src": "connect-src 'self'",
    "worker-src": "worker-src 'self' blob:",
    "style-src": "style-src 'unsafe-inline'",
  });

  // In a release, every file's name has the hash that this script's has.
  const hash = document.currentScript?.getAttribute("src")?.match(/-[0-9a-f]+(?=\.js$)/)?.[0] ?? "";
  /** @param {string} file */
  const address = (file) => new URL(file.replace(".", `${hash}.`), document.baseURI).href;
  /** @param {number} millis */
  const pause = (millis) => new Promise((resolve) => setTimeout(resolve, millis));

  /** @type {Set<string>} */
  const blocked = new Set();
  addEventListener("securitypolicyviolation", ({ effectiveDirective, disposition }) => {
    if (disposition === "enforce") blocked.add(effectiveDirective);
  });

  /**
   * @param {Error} error
   * @returns {Promise<Error>} The real cause, with its cure.
   */
  const explain = async (error) => {
    // A violation is reported in a task of its own.
    await pause(50);
    const needed = POLICY.filter(([directive]) => [...blocked].some((name) => name.startsWith(directive)));
    if (needed.length === 0 || error.name === "OutdatedError") return error;
    const cure = needed.map(([, allowance]) => allowance).join("; ");
    return new Error(`The site's Content-Security-Policy blocks this page. It must allow: ${cure}.`);
  };

  /**
   * Reads bytes, so that it does not matter what type the server gives the file.
   * @param {string} file
   * @returns {Promise<ArrayBuffer>}
   */
  const download = async (file) => {
    let cause = "";
    for (const millis of MILLIS_BEFORE_ATTEMPTS) {
      if (millis > 0) await pause(millis);
      try {
        const response = await fetch(address(file));
        if (response.ok) return await response.arrayBuffer();
        cause = `the server answered ${response.status}`;
      } catch {
        cause = "there was no answer";
      }
    }
    if (cause.endsWith("404")) {
      const message = `The server no longer has ${file} of this version of the page. Reload it; your input and your place are kept.`;
      throw Object.assign(new Error(message), { name: "OutdatedError" });
    }
    if (origin === "null") {
      throw new Error(
        location.protocol === "file:"
          ? "A browser loads no WebAssembly beside a page on disk. Open sublists.html, which is one file."
          : "This frame's sandbox keeps the page from its own files. Add allow-same-origin to the sandbox, or embed sublists.html, which is one file.",
      );
    }
    throw new Error(`The download of ${file} failed: ${cause}. Check the network, and try again.`);
  };

  /** @type {Map<string, Promise<ArrayBuffer>>} */
  const files = new Map();

  /**
   * A file of the bundle. The single-file page carries them inside it.
   * @param {string} file
   * @returns {Promise<ArrayBuffer>}
   */
  const read = (file) => {
    const unpack = async (/** @type {string} */ base64) =>
      Uint8Array.from(atob(base64), (byte) => byte.charCodeAt(0)).buffer;
    const inside = document.getElementById(file);
    const bytes = files.get(file) ?? (inside ? unpack(inside.textContent ?? "") : download(file));
    files.set(file, bytes);
    bytes.catch(() => files.delete(file));
    return bytes;
  };

  /**
   * @param {string} source
   * @param {object} message
   * @returns {Promise<Worker>}
   */
  const launch = (source, message) =>
    new Promise((resolve, reject) => {
      const worker = new Worker(source);
      worker.onerror = (event) => {
        event.preventDefault();
        worker.terminate();
        reject(new Error("The worker could not start. Free some memory, and try again."));
      };
      worker.onmessage = () => {
        worker.onerror = worker.onmessage = null;
        resolve(worker);
      };
      worker.postMessage(message);
    });

  /**
   * Workers that share a module share its optimised code, so only the first solve waits for that.
   * @type {Map<string, WebAssembly.Module>}
   */
  const compiled = new Map();

  /**
   * A page with no origin can start a worker only from a blob, and a policy may allow only files.
   * @param {string} name
   * @returns {Promise<Worker>}
   */
  const startWorker = async (name) => {
    const [module, glue] = await Promise.all([read(`${name}_bg.wasm`), read(`${name}.js`)]);
    const fromBlob = () => {
      const start = "\nonmessage = ({ data }) => wasm_bindgen.initSync(data);";
      const blob = URL.createObjectURL(new Blob([glue, start], { type: "text/javascript" }));
      return launch(blob, { module }).finally(() => URL.revokeObjectURL(blob));
    };
    if (origin === "null" || document.getElementById(`${name}.js`)) return fromBlob();
    if (!compiled.has(name)) compiled.set(name, await WebAssembly.compile(module));
    const message = { module: compiled.get(name), glue: address(`${name}.js`) };
    return launch(address("loader.js"), message).catch(fromBlob);
  };

  window.startSublistsWorker = (name) =>
    startWorker(name).catch(async (error) => Promise.reject(await explain(error)));

  /** Its tag has failed, so this tells why, or else runs it after all. */
  const loadGlueAgain = async () => {
    await download("page.js");
    await new Promise((resolve, reject) => {
      const onerror = () => reject(new Error("The download of page.js failed."));
      const properties = { src: address("page.js"), onload: resolve, onerror };
      document.head.append(Object.assign(document.createElement("script"), properties));
    });
  };

  /** @returns {Promise<void>} */
  const start = async () => {
    if (typeof WebAssembly !== "object") {
      throw new Error("This browser has no WebAssembly, or has it turned off. Try a current one.");
    }
    if (typeof wasm_bindgen !== "function") await loadGlueAgain();
    const module = await read("page_bg.wasm");
    if (!getComputedStyle(document.documentElement).getPropertyValue("--sans")) {
      blocked.add("style-src");
      await WebAssembly.compile(module);
      throw new Error("The page has no styles.");
    }
    await wasm_bindgen({ module_or_path: module });
    await wasm_bindgen.call("ready", null);
  };

  const ready = start().catch(async (error) => Promise.reject(await explain(error)));
  ready.catch((/** @type {Error} */ error) => {
    const message = Object.assign(document.createElement("p"), { id: "starting", role: "alert" });
    const reload = Object.assign(document.createElement("button"), { textContent: "Reload" });
    reload.onclick = () => location.reload();
    message.append(`Sublists could not start. ${error.message} `, reload);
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
    evaluate: member("evaluate"),
    check: member("check"),
  };
}
