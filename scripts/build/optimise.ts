/** Binaryen's passes over the finished module. */
import binaryen from "binaryen";

/** The function that holds the butterflies' arithmetic in order: see src/support/in_order.rs. */
const MARKER = "halfwave_in_order";

/** Tidying that moves no operation. */
const ORDER_KEEPING = [
  "inlining",
  "remove-unused-names",
  "merge-blocks",
  "coalesce-locals",
  "vacuum",
  "reorder-locals",
  "remove-unused-module-elements",
];

/** The addresses that Binaryen takes to be unused, given `setLowMemoryUnused`. */
const LOW_MEMORY = 1024;

/**
 * Throws unless the memory begins with the stack, which grows down towards address 0, and the data
 * lies above it. The first kilobyte is then touched only by a stack that is about to overflow.
 */
function checkStackComesFirst(module: binaryen.Module): void {
  const stackPointer = binaryen.getGlobalInfo(module.getGlobalByIndex(0));
  const { value: top } = binaryen.getExpressionInfo(stackPointer.init) as binaryen.ConstInfo;
  const offsets = [...module.emitText().matchAll(/^ \(data \S+ \(i32\.const (\d+)\)/gm)];
  const lowest = Math.min(...offsets.map(([, offset]) => Number(offset)));
  const isStack = stackPointer.mutable && typeof top === "number" && top >= 64 * LOW_MEMORY;
  if (!isStack || offsets.length === 0 || lowest < top) {
    throw new Error(`the stack must lie below the data, but ends at ${top} with data at ${lowest}`);
  }
}

/** Throws if the marker is left, since each call of it would slow a pass down. */
function checkMarkerIsGone(module: binaryen.Module, marker: string): void {
  if (module.getFunction(marker) || module.getExport(MARKER)) {
    throw new Error(`calls of ${MARKER} are left in the optimised module`);
  }
}

export function optimise(wasm: Uint8Array): Uint8Array {
  const module = binaryen.readBinary(wasm);
  checkStackComesFirst(module);
  if (!module.getExport(MARKER)) throw new Error(`the module was compiled without ${MARKER}`);
  binaryen.setOptimizeLevel(2);
  binaryen.setShrinkLevel(0);
  // Each pass stays a function of its own, which the engine compiles only if it is used.
  binaryen.setOneCallerInlineMaxSize(0);
  // This lets the optimiser fold constant offsets into loads and stores.
  binaryen.setLowMemoryUnused(true);
  module.optimize();
  module.runPasses(["optimize-added-constants-propagate"]);

  const marker = binaryen.getExportInfo(module.getExport(MARKER)).value;
  module.removeExport(MARKER);
  module.removeFunction(marker);
  module.addFunction(marker, binaryen.v128, binaryen.v128, [], module.local.get(0, binaryen.v128));
  module.runPasses(ORDER_KEEPING);
  checkMarkerIsGone(module, marker);

  const optimised = module.emitBinary();
  module.dispose();
  return optimised;
}
