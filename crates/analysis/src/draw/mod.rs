//! Diagrams, and the report page.

mod diagram;
mod picture;
mod report;

pub use diagram::DrawQuestion;
pub use picture::{Picture, PictureFormat};
pub use report::ReportQuestion;
