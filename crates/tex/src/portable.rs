//! The characters that every engine can set in LaTeX's default fonts, with no package.

/// The letters of Latin-1 and Latin Extended-A that LaTeX's default font encoding lacks.
const MISSING_LATIN: &str = "ÐðÞþĄąĐđĘęĦħĮįĸĿŀŉŊŋŦŧŲųſ";

/// Each entry is a character and its command in mathematics.
const MATHEMATICS: &str = "αalpha βbeta γgamma δdelta εvarepsilon ζzeta ηeta θtheta ιiota κkappa \
    λlambda μmu µmu νnu ξxi πpi ρrho ςvarsigma σsigma τtau υupsilon φvarphi χchi ψpsi ωomega ΓGamma \
    ΔDelta ΘTheta ΛLambda ΞXi ΠPi ΣSigma ΥUpsilon ΦPhi ΨPsi ΩOmega ≤leq ≥geq ≠neq ≈approx ×times ÷div ±pm \
    ¬neg ∧wedge ∨vee ∅emptyset ∞infty →to ←leftarrow ↔leftrightarrow ⇒Rightarrow ∈in ⊂subset \
    ⊆subseteq ∩cap ∪cup ⊤top ⊥bot ·cdot •bullet \\backslash";
/// And in text.
const TEXT: &str = "€texteuro £pounds ¥textyen ¢textcent §S ¶P ©copyright ®textregistered \
    ™texttrademark …dots ‰textperthousand †dag ½textonehalf ¼textonequarter ¾textthreequarters";

/// Each entry is a Greek letter that mathematics lacks, and the Latin one that looks like it.
const LOOKALIKES: &str = "ΑA ΒB ΕE ΖZ ΗH ΙI ΚK ΜM ΝN ΟO ΡP ΤT ΧX οo";

/// TeX for the character, if there is any that works everywhere.
pub(crate) fn portable(character: char) -> Option<String> {
    let command =
        |table: &'static str| table.split(' ').find_map(|entry| entry.strip_prefix(character));
    Some(match character {
        '\t' | '\n' | '\r' | '\u{2028}' | '\u{2029}' => " ".to_owned(),
        // LuaTeX takes U+FFFD for a fault in the file, and no engine reads control characters.
        _ if character.is_control() || matches!(character, '\u{fffd}'..='\u{ffff}') => {
            r"{\fboxsep=0.5pt\fbox{\tiny ?}}".to_owned()
        }
        '{' | '}' => format!(r"$\{character}$"),
        '#' | '%' | '&' | '_' => format!(r"\{character}"),
        '<' | '>' | '|' => format!("${character}$"),
        '"' | '$' | '^' | '~' => format!(r"{{\ttfamily\char{}}}", u32::from(character)),
        // These would join their neighbours in a ligature.
        '-' | '\'' | '`' => format!("{{}}{character}{{}}"),
        '\u{a0}' | '\u{202f}' => "~".to_owned(),
        '°' => r"$^\circ$".to_owned(),
        '²' => "$^2$".to_owned(),
        '³' => "$^3$".to_owned(),
        '−' => "$-$".to_owned(),
        _ if character.is_ascii() && character != '\\' => character.to_string(),
        '–' | '—' | '‘' | '’' | '“' | '”' | '¡' | '¿' => character.to_string(),
        'À'..='ſ' | 'Ș'..='ț'
            if character.is_alphabetic() && !MISSING_LATIN.contains(character) =>
        {
            character.to_string()
        }
        _ => match (command(TEXT), command(LOOKALIKES)) {
            (Some(command), _) => format!(r"\{command}{{}}"),
            // As TeX sets the other Greek letters: capitals upright, and small ones slanted.
            (_, Some(latin)) if character.is_uppercase() => format!(r"$\mathrm{{{latin}}}$"),
            (_, Some(latin)) => format!("${latin}$"),
            _ => format!(r"$\{}$", command(MATHEMATICS)?),
        },
    })
}
