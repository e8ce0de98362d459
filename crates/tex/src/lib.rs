//! What triadica's TikZ pictures and LaTeX tables share: names as TeX, and the file around them.
//!
//! All of it compiles under pdfLaTeX, LuaLaTeX and XeLaTeX, whatever a name holds. No macro has a
//! parameter, since a beamer frame reads its body again and would take a `#` for its own.
//!
//! ```
//! assert_eq!(triadica_tex::Escaped("R&D ≤ 5 €").to_string(), r"R\&D $\leq$ 5 \texteuro{}");
//! ```

mod document;
mod escape;
mod portable;

pub use document::Document;
pub use escape::{Escaped, FOREIGN_MACRO, is_foreign};
