/** What wasm-bindgen's glue defines: a function that starts the module, holding its exports. */
declare const wasm_bindgen: ((options: { module_or_path: BufferSource | string }) => Promise<unknown>) & {
  call(member: string, argument: unknown): Promise<any>;
};

declare function importScripts(address: string): void;

/** Answers one order of the page's; see web/src/browser/annex.rs. */
type Annex = (order: Uint8Array) => Uint8Array | undefined;

interface Window {
  loadAnnex(): Promise<Annex>;
}
