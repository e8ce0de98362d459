//! The errors that a spreadsheet shows in place of a value.

/// What follows the `#`, a language to a line. A rule by shape would take hashtags for errors too.
const ERRORS: [&str; 14] = [
    "N/A DIV/0! VALUE! REF! NAME? NUM! NULL! SPILL! CALC! FIELD! BLOCKED! CONNECT! BUSY! UNKNOWN! \
     PYTHON! GETTING_DATA ERROR!",
    "NV WERT! BEZUG! ZAHL! ÜBERLAUF! KALK!",
    "VALEUR! NOM? NOMBRE! NUL! EPARS! PROPAGATION!",
    "N/D ¡DIV/0! ¡VALOR! ¡REF! ¿NOMBRE? ¡NUM! ¡NULO! ¡DESBORDAMIENTO!",
    "VALORE! RIF! NOME? NULLO! ESPANSIONE!",
    "VALOR! NÚM! NULO! DESPEJAR!",
    "N/B DEEL/0! DELING.DOOR.0! WAARDE! VERW! NAAM? GETAL! LEEG!",
    "Н/Д ДЕЛ/0! ЗНАЧ! ССЫЛКА! ИМЯ? ЧИСЛО! ПУСТО!",
    "N/D! DZIEL/0! ARG! ADR! NAZWA? LICZBA! ZERO!",
    "NENÍ_K_DISPOZICI DĚLENÍ_NULOU! HODNOTA! ODKAZ! NÁZEV? ČÍSLO!",
    "HIÁNYZIK ZÉRÓOSZTÓ! ÉRTÉK! HIV! NÉV? SZÁM! NULLA!",
    "YOK SAYI/0! DEĞER! BAŞV! AD? SAYI! BOŞ!",
    "PUUTTUU! JAKO/0! ARVO! VIITTAUS! NIMI? LUKU! TYHJÄ!",
    // Swedish, Danish and Norwegian share some.
    "SAKNAS! DIVISION/0! VÄRDEFEL! REFERENS! NAMN? OGILTIGT! I/T VÆRDI! REFERENCE! NAVN? VERDI!",
];

pub(crate) fn is_error_text(text: &str) -> bool {
    match text.as_bytes() {
        // Capitals come first, which spares `#1` and `#tag` the search.
        [b'#', b'A'..=b'Z' | 0x80.., ..] => {
            ERRORS.iter().flat_map(|errors| errors.split(' ')).any(|error| error == &text[1..])
        }
        // LibreOffice numbers the errors that have no name.
        [b'E', b'r', b'r', b':', b'5', b'0'..=b'9', b'0'..=b'9'] => true,
        _ => false,
    }
}

/// Whether it is an error, or one with apostrophes before it.
pub(crate) fn spells_an_error(text: &str) -> bool {
    is_error_text(text.trim_start_matches(['\'', ' ']).trim_end())
}
