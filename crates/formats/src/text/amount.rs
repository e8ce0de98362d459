//! Numbers to compare and to name, among which the whole ones are exact.

use std::{cmp::Ordering, fmt};

/// A finite number. A float alone would merge ids and timestamps of more than 15 digits.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Amount {
    rounded: f64,
    whole: Option<i128>,
}

impl Amount {
    /// Reads a number with a decimal point and nothing between its thousands.
    pub(crate) fn parse(text: &str) -> Option<Self> {
        let (digits, fraction) = text.split_once('.').unwrap_or((text, ""));
        if fraction.bytes().all(|digit| digit == b'0')
            && let Ok(whole) = digits.parse()
        {
            return Some(Self::whole(whole));
        }
        let rounded = text.parse::<f64>().ok().filter(|number| number.is_finite())?;
        // Adding zero turns -0 into 0.
        Some(Self { rounded: rounded + 0.0, whole: None })
    }

    pub(crate) fn whole(number: i128) -> Self {
        Self { rounded: number as f64, whole: Some(number) }
    }

    pub(crate) fn rounded(self) -> f64 {
        self.rounded
    }
}

impl Ord for Amount {
    fn cmp(&self, other: &Self) -> Ordering {
        let exact = |amount: &Self| amount.whole.unwrap_or(amount.rounded as i128);
        self.rounded.total_cmp(&other.rounded).then_with(|| exact(self).cmp(&exact(other)))
    }
}

impl PartialOrd for Amount {
    fn partial_cmp(&self, other: &Self) -> Option<Ordering> {
        Some(self.cmp(other))
    }
}

impl PartialEq for Amount {
    fn eq(&self, other: &Self) -> bool {
        self.cmp(other).is_eq()
    }
}

impl Eq for Amount {}

impl fmt::Display for Amount {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self.whole {
            Some(whole) => whole.fmt(f),
            None => self.rounded.fmt(f),
        }
    }
}
