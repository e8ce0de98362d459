//! What speaks for a layout, and how loudly.

use crate::diagnostics::Advice;

/// How much a sign says, from least to most.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub(crate) enum Strength {
    /// Nothing rules the layout out. It is only named if the winner cannot be read.
    Conceivable,
    /// Enough for a warning, though never enough to win.
    Suspected,
    /// Enough if nothing else has a sign.
    Weak,
    /// Enough for a warning if a strong sign wins.
    Fair,
    /// What files of this layout look like, and others seldom do.
    Strong,
    /// Only this layout explains it.
    Decisive,
    /// A setting or a header of several rows fits no other layout with columns.
    Implied,
    /// The columns have no meaning, so the signs that rest on them do not count.
    Certain,
}

impl Strength {
    /// Whether losing by this margin deserves a warning.
    pub(crate) fn is_close_behind(self, winner: Self) -> bool {
        matches!((self, winner), (Self::Weak, Self::Fair) | (Self::Fair, Self::Strong))
    }
}

/// The strongest sign of a layout.
#[derive(Debug)]
pub(crate) struct Evidence {
    pub(crate) strength: Strength,
    /// A clause for messages, such as "objects repeat".
    pub(crate) sign: &'static str,
    /// What to give besides the layout's name, in order to have the file read so.
    pub(crate) settings: Vec<Advice>,
}

/// Keeps the strongest of the signs that hold, so their order does not change the strength.
#[derive(Default)]
pub(super) struct Signs(Option<Evidence>);

impl Signs {
    /// Since `holds` may read the whole grid, it is asked only if the answer matters.
    pub(super) fn sign(
        self,
        strength: Strength,
        sign: &'static str,
        holds: impl FnOnce() -> bool,
    ) -> Self {
        let is_stronger = self.0.as_ref().is_none_or(|best| strength > best.strength);
        if is_stronger && holds() {
            Self(Some(Evidence { strength, sign, settings: Vec::new() }))
        } else {
            self
        }
    }

    pub(super) fn strongest(self) -> Option<Evidence> {
        self.0
    }
}
