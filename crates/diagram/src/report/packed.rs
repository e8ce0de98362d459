//! The page's long lists of numbers, as text of a third of their size in JSON.
//!
//! A number is written in base 32, lowest digit first. Each digit but the last has 32 added, and a
//! comma ends a list. `page/script/packed.js` reads this.

use serde::Serialize;

const DIGITS: &[u8; 64] = b"ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789+/";

#[derive(Default, Serialize)]
pub(super) struct Packed(String);

impl Packed {
    pub(super) fn lists(lists: impl IntoIterator<Item = impl IntoIterator<Item = usize>>) -> Self {
        let mut text = String::new();
        for list in lists {
            for mut number in list {
                while number >= 32 {
                    text.push(char::from(DIGITS[32 + number % 32]));
                    number /= 32;
                }
                text.push(char::from(DIGITS[number]));
            }
            text.push(',');
        }
        Self(text)
    }

    /// Ascending lists, as the steps from one member to the next. Most of those take one digit.
    pub(super) fn sets(sets: impl IntoIterator<Item = impl IntoIterator<Item = usize>>) -> Self {
        let steps = |last: &mut usize, member| Some(member - std::mem::replace(last, member));
        Self::lists(sets.into_iter().map(|set| set.into_iter().scan(0, steps)))
    }
}
