//! A file that compiles by itself, and that a paper can `\input` all the same.

use std::fmt::{self, Display, Formatter};

/// LaTeX makes `\@nodocument` a `\relax` when a document begins. The page is as high as it must be.
const OPENING: &str = r"\expandafter\ifx\csname @nodocument\endcsname\relax \else
\documentclass{article}
\usepackage{PACKAGE}
\setlength{\textwidth}{16cm}
\newsavebox{\fcapage}
\begin{document}
\setlength{\textheight}{550cm}
\begin{lrbox}{\fcapage}%
\fi
% Copy from here. The next two lines shrink it to the line and to the page.
\resizebox{\ifdim\width>\linewidth \linewidth \else \width \fi}{!}{%
\resizebox*{!}{\ifdim\totalheight>0.8\textheight 0.8\textheight \else \totalheight \fi}{%
";

const CLOSING: &str = r"}}%
% Copy up to here.
\ifdefined\fcapage \else \expandafter\endinput \fi
\end{lrbox}
\ifdefined\pagewidth \let\pdfpagewidth\pagewidth \let\pdfpageheight\pageheight \fi
\pdfpagewidth=\dimexpr\wd\fcapage+2pt \pdfpageheight=\dimexpr\ht\fcapage+\dp\fcapage+2pt
\hoffset=\dimexpr1pt-1in \voffset=\hoffset
\shipout\box\fcapage
\end{document}
";

/// Displays as a LaTeX document of one page that is cut to the size of its body. Within another
/// document it gives just the body, which shrinks there to fit the line and the page.
///
/// ```
/// let document = triadica_tex::Document { package: "graphicx", body: "Hello" };
/// assert!(document.to_string().ends_with("\\end{document}\n"));
/// ```
#[derive(Clone, Copy, Debug)]
pub struct Document<'a, Body> {
    /// The one package that the body needs. It must be `graphicx`, or load that.
    pub package: &'a str,
    /// A picture or a table, with no line end after it.
    pub body: Body,
}

impl<Body: Display> Display for Document<'_, Body> {
    fn fmt(&self, out: &mut Formatter<'_>) -> fmt::Result {
        let Self { package, body } = self;
        writeln!(
            out,
            r"% Compile this file, \input it, or copy the marked part. It needs {package}."
        )?;
        write!(out, "{}{body}{CLOSING}", OPENING.replace("PACKAGE", package))
    }
}
