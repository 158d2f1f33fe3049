// @ts-check
// Follows each worker's generated bindings in one file. `boot.js` may have set `program` already.

const workerScope =
  /** @type {typeof globalThis & { program?: string | Uint8Array, reportError: (error: unknown) => void }} */ (
    self
  );

wasm_bindgen({ module_or_path: workerScope.program ?? location.pathname.replace(/\.js$/, "_bg.wasm") }).catch(
  (error) => workerScope.reportError(error),
);
