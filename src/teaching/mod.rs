//! The mathematics that only the teaching page needs.

pub mod figures;
pub mod image;
pub mod peaks;
pub mod recording;
pub mod series;
pub mod walkthrough;
