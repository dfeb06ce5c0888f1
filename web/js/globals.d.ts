/** What wasm-bindgen's glue defines: a function that starts the module, holding its exports. */
declare const wasm_bindgen: ((options: { module_or_path: BufferSource | string }) => Promise<unknown>) & {
  initSync(options: { module: WebAssembly.Module }): unknown;
  call(member: string, argument: unknown): Promise<any>;
};

declare function importScripts(address: string): void;

interface Window {
  /** Resolves when the worker is ready for requests, or rejects with sentences for the user. */
  startSublistsWorker(name: string): Promise<Worker>;
}
