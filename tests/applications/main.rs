//! The uses of the transforms.
#![cfg(not(target_arch = "wasm32"))]

mod fixtures;
mod rust_only;
mod signal;
#[path = "../support/mod.rs"]
mod support;
mod textbook;
