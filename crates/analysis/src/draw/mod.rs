//! Diagrams, and the report page.

mod diagram;
mod layout;
mod picture;
mod rendering;
mod report;

pub use diagram::DrawQuestion;
pub use layout::Layout;
pub use picture::{Picture, PictureFormat};
pub use report::ReportQuestion;
