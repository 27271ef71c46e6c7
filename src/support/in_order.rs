//! Keeping vector arithmetic in the order in which it is written.
//!
//! LLVM moves each wasm operation down to its first use, since wasm has any number of locals, and
//! V8 keeps that order. A butterfly's difference is then computed long after its sum, both inputs
//! stay alive meanwhile, and the processor's 16 vector registers overflow. So the package's build
//! passes each result through a call that LLVM cannot move or see into, and takes the calls out of
//! the finished module (`scripts/build/optimise.ts`). In every other build this does nothing.
//! Results are the same either way.
//!
//! Node 20's compiler moves each operation down again, to the first store that needs it, and leaves
//! the loads where they are. Only a store holds an operation in its place there: see [`pinned`].

/// The value itself. If it is a vector, it is computed no later than here.
#[inline(always)]
pub(crate) fn in_order<A: bytemuck::Pod>(value: A) -> A {
    #[cfg(halfwave_in_order)]
    if align_of::<A>() == align_of::<v128>() {
        return bytemuck::cast(halfwave_in_order(bytemuck::cast(value)));
    }
    value
}

/// The vector itself, stored on the way to a place that nothing reads. The store has a cost, so this
/// is for a butterfly whose loads alone would overflow the registers.
#[inline(always)]
pub(crate) fn pinned<V: bytemuck::Pod>(vector: V) -> V {
    #[cfg(halfwave_in_order)]
    {
        static mut SINK: v128 = core::arch::wasm32::i64x2(0, 0);
        // SAFETY: this build has one thread, and no reference to the sink is ever made.
        unsafe { (&raw mut SINK).write_volatile(bytemuck::cast(vector)) };
    }
    vector
}

#[cfg(halfwave_in_order)]
use core::arch::wasm32::v128;

/// Exported, so that the build can find it.
#[cfg(halfwave_in_order)]
#[unsafe(no_mangle)]
#[inline(never)]
#[allow(improper_ctypes_definitions)]
extern "C" fn halfwave_in_order(vector: v128) -> v128 {
    static mut SLOT: v128 = core::arch::wasm32::i64x2(0, 0);
    // SAFETY: this build has one thread, and no reference to the slot is ever made.
    unsafe {
        (&raw mut SLOT).write_volatile(vector);
        (&raw const SLOT).read_volatile()
    }
}
