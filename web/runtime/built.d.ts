// Modules that scripts/bundle.mjs makes.

/** Emscripten's loader for the core. */
declare module 'built:glue' {
  export default function createCore(options: {
    wasmBinary: ArrayBuffer;
    printErr(): void;
  }): Promise<unknown>;
}

/** The core, gzipped, in base64. */
declare module 'built:wasm' {
  const packedWasm: string;
  export default packedWasm;
}

/** The text of the bundled worker.ts. */
declare module 'built:worker' {
  const source: string;
  export default source;
}
