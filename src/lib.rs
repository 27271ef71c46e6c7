//! Halfwave.
