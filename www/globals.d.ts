/** From the worker's generated bindings. */
declare function wasm_bindgen(source: { module_or_path: string | Uint8Array }): Promise<unknown>;

/** Written in front of `offline.js`. */
declare const FOLDER: string;
declare const ASSETS: string[];
