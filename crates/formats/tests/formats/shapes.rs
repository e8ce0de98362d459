//! Tables as analysts lay them out.
