//! The ways in which people write yes and no, sorted by what they can mean.

use std::ops::BitOr;

use unicode_normalization::UnicodeNormalization;

use super::number::is_gap;

/// No sign is longer, in bytes.
const LONGEST: usize = 20;

/// Some kinds of sign. Those of one kind mean the same within a table.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub(crate) struct Signs(u32);

impl Signs {
    /// `1`, `true` and `yes`.
    pub(crate) const YES: Self = Self(1);
    /// `0`, `false`, `no` and `☐`.
    pub(crate) const NO: Self = Self(1 << 1);
    /// Nothing, or a dash or a dot in its place.
    pub(crate) const DASH: Self = Self(1 << 2);
    pub(crate) const TICK: Self = Self(1 << 3);
    /// `●`
    pub(crate) const DISC: Self = Self(1 << 4);
    /// `○`, which is yes beside `×` and no beside `●`.
    pub(crate) const RING: Self = Self(1 << 5);
    /// The letter `x`.
    pub(crate) const EX: Self = Self(1 << 6);
    /// `×`, which is yes alone and no beside a tick.
    pub(crate) const TIMES: Self = Self(1 << 7);
    /// `✗` and `❌`, which mostly say no, but also fill the boxes of a form.
    pub(crate) const BALLOT: Self = Self(1 << 8);
    pub(crate) const Y: Self = Self(1 << 9);
    pub(crate) const N: Self = Self(1 << 10);
    pub(crate) const T: Self = Self(1 << 11);
    pub(crate) const F: Self = Self(1 << 12);
    pub(crate) const PLUS: Self = Self(1 << 13);
    /// `NA` and the like.
    pub(crate) const MISSING: Self = Self(1 << 14);
    /// What the user calls a cross.
    pub(crate) const GIVEN_CROSS: Self = Self(1 << 15);
    /// What the user calls a blank.
    pub(crate) const GIVEN_BLANK: Self = Self(1 << 16);
    /// Any other text.
    pub(crate) const VALUE: Self = Self(1 << 17);

    /// The one kind that this text is of.
    pub(crate) fn of(text: &str) -> Self {
        match text.as_bytes() {
            b"x" | b"X" => Self::EX,
            b"1" => Self::YES,
            b"0" => Self::NO,
            b"" | b"." | b"-" => Self::DASH,
            [b'0'..=b'9' | b'-', ..] => Self::of_number(text),
            bytes if bytes.len() > LONGEST => Self::VALUE,
            bytes if bytes.is_ascii() => {
                let mut buffer = [0; LONGEST];
                let lower = &mut buffer[..bytes.len()];
                lower.copy_from_slice(bytes);
                lower.make_ascii_lowercase();
                str::from_utf8(lower).map_or(Self::VALUE, Self::of_spelling)
            }
            _ => match Self::of_spelling(text) {
                Self::VALUE => match plain_spelling(text) {
                    plain if plain.is_ascii() => Self::of(&plain),
                    plain => Self::of_spelling(&plain),
                },
                sign => sign,
            },
        }
    }

    /// Whether the two have a kind in common.
    pub(crate) fn meets(self, other: Self) -> bool {
        self.0 & other.0 != 0
    }

    pub(crate) fn without(self, other: Self) -> Self {
        Self(self.0 & !other.0)
    }

    pub(crate) fn is_empty(self) -> bool {
        self.0 == 0
    }

    fn of_number(text: &str) -> Self {
        match text.as_bytes() {
            // `1,000` may be a thousand, so three zeros are not enough to go on.
            [digit @ (b'0' | b'1'), b'.' | b',', zeros @ ..]
                if zeros.iter().all(|&zero| zero == b'0')
                    && (zeros.len() != 3 || *digit == b'0') =>
            {
                if *digit == b'1' {
                    Self::YES
                } else {
                    Self::NO
                }
            }
            [b'0' | b'1', .., b'+', b'0', b'0'] | [b'0' | b'1', b'.', .., b'e' | b'E', b'0'] => {
                match text.replace(',', ".").parse() {
                    Ok(1.0) => Self::YES,
                    Ok(0.0) => Self::NO,
                    _ => Self::VALUE,
                }
            }
            _ => Self::VALUE,
        }
    }

    #[rustfmt::skip]
    fn of_spelling(text: &str) -> Self {
        match text {
            "true" | "wahr" | "vrai" | "verdadero" | "verdadeiro" | "vero" | "waar" | "sant"
            | "sand" | "sann" | "tosi" | "prawda" | "pravda" | "igaz" | "doğru" | "истина"
            | "yes" | "ja" | "oui" | "sí" | "sì" | "si" | "sim" | "tak" | "ano" | "áno" | "kyllä"
            | "igen" | "evet" | "da" | "да" | "так" | "ναι" | "はい" | "是" | "有" | "あり" | "예"
            | "네" | "نعم" | "כן" | "हाँ" => Self::YES,
            "false" | "falsch" | "faux" | "falso" | "onwaar" | "falskt" | "falsk" | "usann"
            | "epätosi" | "fałsz" | "nepravda" | "hamis" | "yanlış" | "yanliş" | "ложь"
            | "no" | "nein" | "non" | "não" | "nao" | "nee" | "nej" | "nei" | "nie" | "ne" | "ei"
            | "nem" | "hayır" | "hayir" | "nu" | "нет" | "не" | "ні" | "όχι" | "οχι" | "いいえ"
            | "否" | "无" | "無" | "なし" | "아니오" | "아니요" | "لا" | "לא" | "नहीं"
            | "☐" | "□" | "⬜" => Self::NO,
            "–" | "—" | "−" | "‐" | "―" | "·" => Self::DASH,
            "✓" | "✔" | "✅" | "☑" | "√" | "🗸" | "🗹"
            | ":white_check_mark:" | ":heavy_check_mark:" => Self::TICK,
            // Cyrillic and Greek keyboards have their own.
            "х" | "χ" => Self::EX,
            "●" | "•" | "⬤" | "⚫" | "■" | "⬛" => Self::DISC,
            "○" | "◯" | "〇" | "⭕" | "⚪" | "◦" => Self::RING,
            "×" | "✕" | "⨯" | "╳" | "☓" => Self::TIMES,
            "✗" | "✘" | "✖" | "❌" | "❎" | "☒" | "🗙" | "🗴" | "🗷" | ":x:" => Self::BALLOT,
            "y" => Self::Y,
            "n" => Self::N,
            "t" => Self::T,
            "f" => Self::F,
            "+" => Self::PLUS,
            _ if is_gap(text) => Self::MISSING,
            _ => Self::VALUE,
        }
    }
}

impl BitOr for Signs {
    type Output = Self;

    fn bitor(self, other: Self) -> Self {
        Self(self.0 | other.0)
    }
}

/// In lower case, at ordinary width, and without the selectors that turn a symbol into an emoji.
fn plain_spelling(text: &str) -> String {
    // NFKC would also turn the footnote mark `¹` into a one.
    let narrowed = text.chars().filter_map(|character| match character {
        '\u{fe0e}' | '\u{fe0f}' => None,
        '！'..='～' => char::from_u32(character as u32 - 0xfee0),
        _ => Some(character),
    });
    narrowed.nfc().flat_map(char::to_lowercase).collect()
}

/// Whether the two differ at most in case, width and emoji style.
pub(crate) fn is_same_mark(one: &str, other: &str) -> bool {
    match one.is_ascii() && other.is_ascii() {
        true => one.eq_ignore_ascii_case(other),
        false => plain_spelling(one) == plain_spelling(other),
    }
}
