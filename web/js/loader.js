// A worker's first script. The page sends it the module and the address of the module's glue.
self.onmessage = (/** @type {MessageEvent<{ glue: string, module: WebAssembly.Module }>} */ { data }) => {
  importScripts(data.glue);
  wasm_bindgen.initSync({ module: data.module });
};
