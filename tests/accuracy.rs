//! Every one-dimensional transform against its definition.
#![cfg(not(target_arch = "wasm32"))]

mod support;

use support::accuracy::{LARGE_LENGTHS, check_large_length, check_small_lengths};

#[test]
fn every_length_to_256() {
    check_small_lengths();
}

#[test]
fn large_lengths() {
    LARGE_LENGTHS.into_iter().for_each(check_large_length);
}

#[test]
fn the_largest_prime_below_2_to_the_20() {
    check_large_length(1_048_573);
}
