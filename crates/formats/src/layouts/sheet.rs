//! What the recognisers judge and the readers read.

use std::borrow::Cow;

use super::{frame::Frame, groups::Groups, read_as::ReadAs};
use crate::{input::Grid, options::ReadOptions};

pub(crate) struct Sheet<'a> {
    /// The cells, prepared for the layouts that have columns.
    pub(super) frame: Frame<'a>,
    /// The user's options, with what preparing has found out about the header.
    pub(super) options: Cow<'a, ReadOptions>,
    /// If headings stand above the header, the columns with their groups. A pivot table has none.
    pub(super) groups: Option<&'a Groups>,
    pub(super) read_as: ReadAs<'a>,
    /// The cells and the options as they came. Preparing would take a short basket for a title.
    pub(super) raw: (&'a Grid, &'a ReadOptions),
}

impl Sheet<'_> {
    pub(super) fn with_header(self, header: bool) -> Self {
        Self { options: Cow::Owned(self.options.into_owned().header(header)), ..self }
    }
}
