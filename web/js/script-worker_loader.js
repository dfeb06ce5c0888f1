importScripts("script-worker.js");
wasm_bindgen({ module_or_path: "script-worker_bg.wasm" }).catch(reportError);
