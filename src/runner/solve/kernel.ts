import { readFileSync } from 'node:fs';
import type { Kernel } from '../../solver/contender';

// TypeScript declares WebAssembly only together with the DOM.
declare const WebAssembly: {
  Module: new (bytes: Uint8Array) => object;
  Instance: new (module: object) => { exports: Kernel };
};

/** Compiles the solver's kernel, and returns a maker of instances. */
export function loadKernel(path: string): () => Kernel {
  const module = new WebAssembly.Module(readFileSync(path));
  return () => new WebAssembly.Instance(module).exports;
}
