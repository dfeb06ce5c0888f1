/** What wasm-bindgen's glue defines: a function that starts the module, holding its exports. */
declare const wasm_bindgen: ((options: { module_or_path: BufferSource | string }) => Promise<unknown>) & {
  call(member: string, argument: unknown): Promise<any>;
};

declare function importScripts(address: string): void;
