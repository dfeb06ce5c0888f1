// A worker's first script. The page sends it the module and the address of the module's glue.
self.onmessage = (event) => {
  /** @type {{ glue: string, module: WebAssembly.Module }} */
  const { glue, module } = event.data;
  importScripts(glue);
  wasm_bindgen.initSync({ module });
};
