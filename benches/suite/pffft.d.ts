declare module "@echogarden/pffft-wasm/simd" {
  interface Pffft {
    HEAPF32: Float32Array;
    _pffft_simd_size(): number;
    _pffft_new_setup(n: number, complex: number): number;
    _pffft_destroy_setup(setup: number): void;
    _pffft_aligned_malloc(bytes: number): number;
    _pffft_aligned_free(array: number): void;
    _pffft_transform_ordered(
      setup: number,
      input: number,
      output: number,
      scratch: number,
      backward: number,
    ): void;
  }
  export default function create(options: { wasmBinary: Uint8Array }): Promise<Pffft>;
}
