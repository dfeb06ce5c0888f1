// Starts the page's WebAssembly and its workers, and defines window.sublists. If it cannot, it says why.
//
// The block keeps these names out of the global scope. A function declaration would escape it.
{
  const MILLIS_BEFORE_ATTEMPTS = [0, 300, 1200];
  const MILLIS_FOR_VIOLATION_REPORTS = 50;

  /** What a Content-Security-Policy must allow, by the directive that blocked something. */
  const ALLOWANCES = {
    "script-src": "script-src 'self' 'wasm-unsafe-eval'",
    "connect-src": "connect-src 'self'",
    "worker-src": "worker-src 'self' blob:",
    "style-src": "style-src 'unsafe-inline'",
  };

  // In a release, every file's name has the hash that this script's has.
  const ownName = document.currentScript?.getAttribute("src") ?? "";
  const hash = ownName.match(/-[0-9a-f]+(?=\.js$)/)?.[0] ?? "";

  /** @param {string} file */
  const address = (file) => new URL(file.replace(".", `${hash}.`), document.baseURI).href;

  /** @param {number} millis */
  const pause = (millis) => new Promise((resolve) => setTimeout(resolve, millis));

  /**
   * The directives that have blocked something.
   * @type {Set<string>}
   */
  const blocked = new Set();
  addEventListener("securitypolicyviolation", ({ effectiveDirective, disposition }) => {
    if (disposition === "enforce") blocked.add(effectiveDirective);
  });

  /** What the site's policy must allow, and has not. */
  const missingAllowances = () => {
    const missing = [];
    for (const [directive, allowance] of Object.entries(ALLOWANCES)) {
      // A report may name a narrower directive, such as script-src-elem.
      const hasBlocked = [...blocked].some((name) => name.startsWith(directive));
      if (hasBlocked) missing.push(allowance);
    }
    return missing;
  };

  /**
   * Rejects with the error, or with a message about the site's policy if that is the real cause.
   * @param {Error} error
   * @returns {Promise<never>}
   */
  const rejectWithCause = async (error) => {
    // A violation is reported in a task of its own, which may come after the error.
    await pause(MILLIS_FOR_VIOLATION_REPORTS);
    const missing = missingAllowances();
    if (missing.length === 0 || error.name === "OutdatedError") throw error;
    throw new Error(`The site's Content-Security-Policy blocks this page. It must allow: ${missing.join("; ")}.`);
  };

  /**
   * @param {string} file
   * @param {number | undefined} status That of the last attempt, if the server answered it.
   * @returns {Error}
   */
  const downloadError = (file, status) => {
    if (status === 404) {
      const error = new Error(
        `The server no longer has ${file} of this version of the page. ` +
          "Reload it; your input and your place are kept.",
      );
      // The page offers a reload when it sees this name.
      error.name = "OutdatedError";
      return error;
    }
    if (origin === "null" && location.protocol === "file:") {
      return new Error("A browser loads no WebAssembly beside a page on disk. Open sublists.html, which is one file.");
    }
    if (origin === "null") {
      return new Error(
        "This frame's sandbox keeps the page from its own files. " +
          "Add allow-same-origin to the sandbox, or embed sublists.html, which is one file.",
      );
    }
    const cause = status === undefined ? "there was no answer" : `the server answered ${status}`;
    return new Error(`The download of ${file} failed: ${cause}. Check the network, and try again.`);
  };

  /**
   * Reads bytes, so that it does not matter what type the server gives the file.
   * @param {string} file
   * @returns {Promise<ArrayBuffer>}
   */
  const download = async (file) => {
    let status;
    for (const millis of MILLIS_BEFORE_ATTEMPTS) {
      if (millis > 0) await pause(millis);
      try {
        const response = await fetch(address(file));
        if (response.ok) return await response.arrayBuffer();
        status = response.status;
      } catch {
        status = undefined;
      }
    }
    throw downloadError(file, status);
  };

  /**
   * @param {string} base64
   * @returns {Promise<ArrayBuffer>}
   */
  const decode = async (base64) => Uint8Array.from(atob(base64), (byte) => byte.charCodeAt(0)).buffer;

  /** @type {Map<string, Promise<ArrayBuffer>>} */
  const files = new Map();

  /**
   * A file of the bundle. The single-file page carries them inside it.
   * @param {string} file
   * @returns {Promise<ArrayBuffer>}
   */
  const read = (file) => {
    const known = files.get(file);
    if (known) return known;

    const inside = document.getElementById(file);
    const bytes = inside ? decode(inside.textContent ?? "") : download(file);
    files.set(file, bytes);
    // A failure is forgotten, so that the next attempt downloads again.
    bytes.catch(() => files.delete(file));
    return bytes;
  };

  /**
   * Starts a worker and sends it a message. Its first reply says that it is ready.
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
        worker.onerror = null;
        worker.onmessage = null;
        resolve(worker);
      };
      worker.postMessage(message);
    });

  /**
   * @param {ArrayBuffer} module
   * @param {ArrayBuffer} glue
   * @returns {Promise<Worker>}
   */
  const launchFromBlob = (module, glue) => {
    const start = "\nonmessage = ({ data }) => wasm_bindgen.initSync(data);";
    const source = URL.createObjectURL(new Blob([glue, start], { type: "text/javascript" }));
    return launch(source, { module }).finally(() => URL.revokeObjectURL(source));
  };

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
    const isSingleFile = document.getElementById(`${name}.js`) !== null;
    if (origin === "null" || isSingleFile) return launchFromBlob(module, glue);

    if (!compiled.has(name)) compiled.set(name, await WebAssembly.compile(module));
    const message = { module: compiled.get(name), glue: address(`${name}.js`) };
    return launch(address("loader.js"), message).catch(() => launchFromBlob(module, glue));
  };

  window.startSublistsWorker = (name) => startWorker(name).catch(rejectWithCause);

  /** Runs page.js after its own tag has failed. A tag cannot tell why it fails, so the file is downloaded first. */
  const loadGlueAgain = async () => {
    await download("page.js");
    await new Promise((resolve, reject) => {
      const script = document.createElement("script");
      script.src = address("page.js");
      script.onload = resolve;
      script.onerror = () => reject(new Error("The download of page.js failed."));
      document.head.append(script);
    });
  };

  const hasStyles = () => getComputedStyle(document.documentElement).getPropertyValue("--sans") !== "";

  /** @returns {Promise<void>} */
  const start = async () => {
    if (typeof WebAssembly !== "object") {
      throw new Error("This browser has no WebAssembly, or has it turned off. Try a current one.");
    }
    if (typeof wasm_bindgen !== "function") await loadGlueAgain();
    const module = await read("page_bg.wasm");
    if (!hasStyles()) {
      // The styles come before this script, so their violation may have been reported unheard.
      blocked.add("style-src");
      // If the policy blocks WebAssembly as well, this lets the one message name both.
      await WebAssembly.compile(module);
      throw new Error("The page has no styles.");
    }
    await wasm_bindgen({ module_or_path: module });
    await wasm_bindgen.call("ready", null);
  };

  /** @param {Error} error */
  const showFailure = (error) => {
    const reload = document.createElement("button");
    reload.textContent = "Reload";
    reload.onclick = () => location.reload();

    const message = document.createElement("p");
    message.id = "starting";
    message.role = "alert";
    message.append(`Sublists could not start. ${error.message} `, reload);
    document.body.replaceChildren(message);
  };

  const ready = start().catch(rejectWithCause);
  ready.catch(showFailure);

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
