//! Names as TeX that prints them, and that compiles whatever they hold.

use std::fmt::{self, Display, Formatter};

/// Sets a character where the engine can, and where it cannot, a box with its code and a warning.
pub(super) const UNICODE_MACRO: &str = r"% Some names need LuaLaTeX or XeLaTeX, and a sans-serif font that has their script.
\ifdefined\Umathchar \def\fcachar#1#2#3{#3}\else
\def\fcachar#1#2#3{\PackageWarning{triadica}{U+#1#2 needs LuaLaTeX or XeLaTeX}%
  \resizebox{0.6em}{!}{\fbox{\shortstack{#1\\#2}}}}\fi
";

/// The letters of Latin-1 and Latin Extended-A that LaTeX's default font encoding lacks.
const MISSING_LATIN: &str = "ÐðÞþĄąĐđĘęĦħĮįĸĿŀŉŊŋŦŧŲųſ";

const GREEK: &str = "αalpha βbeta γgamma δdelta εvarepsilon ζzeta ηeta θtheta ιiota κkappa λlambda \
    μmu νnu ξxi πpi ρrho ςvarsigma σsigma τtau υupsilon φvarphi χchi ψpsi ωomega ΓGamma ΔDelta \
    ΘTheta ΛLambda ΞXi ΠPi ΣSigma ΦPhi ΨPsi ΩOmega";
const SYMBOLS: &str =
    "≤leq ≥geq ≠neq ×times ÷div ±pm ¬neg ∅emptyset ∞infty →to ∈in ⊤top ⊥bot ·cdot \\backslash";

pub(super) struct Escaped<'a>(pub(super) &'a str);

impl Display for Escaped<'_> {
    fn fmt(&self, out: &mut Formatter<'_>) -> fmt::Result {
        self.0.chars().try_for_each(|character| match portable(character) {
            Some(tex) => out.write_str(&tex),
            None => {
                let code = u32::from(character);
                write!(out, r"\fcachar{{{:02X}}}{{{:02X}}}{{{character}}}", code >> 8, code & 0xff)
            }
        })
    }
}

pub(super) fn needs_unicode_engine(character: char) -> bool {
    portable(character).is_none()
}

/// TeX for the character that works in every engine.
fn portable(character: char) -> Option<String> {
    let mut commands = GREEK.split(' ').chain(SYMBOLS.split(' '));
    Some(match character {
        '{' | '}' => format!(r"$\{character}$"),
        '#' | '%' | '&' | '_' => format!(r"\{character}"),
        '<' | '>' | '|' => format!("${character}$"),
        '"' | '$' | '^' | '~' => format!(r"{{\ttfamily\char{}}}", u32::from(character)),
        // These would join their neighbours in a ligature.
        '-' | '\'' | '`' => format!("{{}}{character}{{}}"),
        '…' => r"\dots{}".to_owned(),
        '\u{a0}' => "~".to_owned(),
        '°' => r"$^\circ$".to_owned(),
        _ if character.is_ascii() && character != '\\' => character.to_string(),
        '–' | '—' | '‘' | '’' | '“' | '”' | '¡' | '¿' => character.to_string(),
        'À'..='ſ' if character.is_alphabetic() && !MISSING_LATIN.contains(character) => {
            character.to_string()
        }
        _ => format!(r"$\{}$", commands.find_map(|entry| entry.strip_prefix(character))?),
    })
}
