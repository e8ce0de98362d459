//! From bytes in any encoding to text whose lines end in `\n`.

use std::borrow::Cow;

use encoding_rs::{DecoderResult, Encoding, UTF_8, UTF_16BE, UTF_16LE, WINDOWS_1252};

use super::notes::Notes;
use crate::{
    diagnostics::{Error, Result, Setting, WarningKind, limits, quoted},
    message,
    text::line_at,
};

/// How much of a file, from its first byte outside ASCII, decides its code page.
const DETECTION_SAMPLE: usize = 1 << 20;

pub(crate) fn decode<'a>(
    bytes: &'a [u8],
    label: Option<&str>,
    notes: &mut Notes,
) -> Result<Cow<'a, str>> {
    let chosen = label.map(encoding_named).transpose()?;
    let text = if let Some(text) = decode_utf32(bytes) {
        notes.description.encoding = Some("UTF-32");
        Cow::Owned(text?)
    } else {
        // A byte-order mark is surer than an option, which may be meant for the other file.
        let marked = Encoding::for_bom(bytes);
        let bytes = &bytes[marked.map_or(0, |(_, length)| length)..];
        let known = marked.map(|(encoding, _)| encoding).or(chosen).or_else(|| bare_utf16(bytes));
        let (encoding, text) = match known {
            Some(encoding) => (encoding, decode_as(encoding, bytes)?),
            None => decode_unmarked(bytes, notes)?,
        };
        notes.description.encoding = Some(encoding.name());
        text
    };
    limits::check(text.len(), limits::BYTES, "bytes of text")?;
    let text = with_plain_line_ends(text);
    match memchr::memchr(0, text.as_bytes()) {
        Some(offset) => Err(binary().on_line(line_at(text.as_bytes(), offset))),
        None => Ok(text),
    }
}

fn binary() -> Error {
    Error::malformed("expected text or a workbook, found binary data").with_advice(message![
        "if it is text, name its encoding with ",
        Setting::Encoding.advised()
    ])
}

fn encoding_named(label: &str) -> Result<&'static Encoding> {
    let plain = label.to_ascii_lowercase().replace(['-', '_', ' '], "");
    let label = match plain.as_str() {
        "latin1" => "latin1",
        "utf16" | "utf16le" => "utf-16le",
        "utf16be" => "utf-16be",
        "utf8sig" => "utf-8",
        "macroman" => "macintosh",
        "cp932" => "shift_jis",
        "cp936" => "gbk",
        "cp949" => "euc-kr",
        "cp950" => "big5",
        "cp874" => "windows-874",
        _ => label,
    };
    Encoding::for_label_no_replacement(label.as_bytes()).ok_or_else(|| {
        Error::invalid_option(format!("{} is no known encoding", quoted(label))).with_advice(
            message![
                Setting::Encoding,
                " takes names such as utf-8, utf-16, windows-1252 and shift_jis"
            ],
        )
    })
}

fn decode_unmarked<'a>(
    bytes: &'a [u8],
    notes: &mut Notes,
) -> Result<(&'static Encoding, Cow<'a, str>)> {
    if let Ok(text) = std::str::from_utf8(bytes) {
        return Ok((UTF_8, Cow::Borrowed(text)));
    }
    if bytes.contains(&0) {
        return Err(binary());
    }
    let declared = declared_in_xml(bytes).filter(|&encoding| encoding != UTF_8);
    if let Some(encoding) = declared.or(is_damaged_utf8(bytes).then_some(UTF_8)) {
        return Ok((encoding, decode_as(encoding, bytes)?));
    }
    let encoding = guess_code_page(bytes)?;
    let text = decode_as(encoding, bytes)?;
    let mut words = text.split(|c: char| c.is_ascii() && !c.is_ascii_alphanumeric());
    let sample = quoted(words.find(|word| !word.is_ascii()).unwrap_or_default());
    let name = encoding.name();
    notes.warn(
        WarningKind::GuessedEncoding,
        message![
            format!("not UTF-8, so read as {name}; if {sample} looks wrong, give "),
            Setting::Encoding.advised()
        ],
    );
    Ok((encoding, text))
}

fn guess_code_page(bytes: &[u8]) -> Result<&'static Encoding> {
    let start = Encoding::ascii_valid_up_to(bytes).saturating_sub(16);
    let end = bytes.len().min(start + DETECTION_SAMPLE);
    let sample = &bytes[start..end];
    // The detector needs more to go on than a few accents amid ASCII, and those are mostly Western.
    let few = sample.iter().filter(|byte| !byte.is_ascii()).count() < 4;
    if few && sample.windows(2).all(|pair| pair[0].is_ascii() || pair[1].is_ascii()) {
        return Ok(WINDOWS_1252);
    }
    detect_code_page(sample, end == bytes.len())
}

#[cfg(feature = "files")]
fn detect_code_page(sample: &[u8], ends_the_file: bool) -> Result<&'static Encoding> {
    use chardetng::{EncodingDetector, Iso2022JpDetection, Utf8Detection};

    let mut detector = EncodingDetector::new(Iso2022JpDetection::Deny);
    detector.feed(sample, ends_the_file);
    Ok(detector.guess(None, Utf8Detection::Deny))
}

#[cfg(not(feature = "files"))]
fn detect_code_page(_sample: &[u8], _ends_the_file: bool) -> Result<&'static Encoding> {
    Err(Error::needs_files_feature("this is not UTF-8, and guessing its code page")
        .with_advice(message!["name it with ", Setting::Encoding.advised()]))
}

fn decode_as<'a>(encoding: &'static Encoding, bytes: &'a [u8]) -> Result<Cow<'a, str>> {
    encoding.decode_without_bom_handling_and_without_replacement(bytes).ok_or_else(|| {
        Error::malformed(format!("these bytes are not valid {}", encoding.name()))
            .with_advice(message!["name the file's encoding with ", Setting::Encoding.advised()])
            .on_line(first_undecodable_line(encoding, bytes))
    })
}

fn first_undecodable_line(encoding: &'static Encoding, mut bytes: &[u8]) -> usize {
    let mut decoder = encoding.new_decoder_without_bom_handling();
    let (mut buffer, mut line) = ([0; 4096], 1);
    loop {
        let (result, read, written) =
            decoder.decode_to_utf8_without_replacement(bytes, &mut buffer, true);
        line += line_at(&buffer, written) - 1;
        bytes = &bytes[read..];
        if result != DecoderResult::OutputFull {
            return line;
        }
    }
}

/// UTF-8 with a few stray bytes: any code page would garble all of its good characters.
fn is_damaged_utf8(bytes: &[u8]) -> bool {
    let (mut good, mut bad) = (0, 0);
    for chunk in bytes.utf8_chunks() {
        good += chunk.valid().chars().filter(|character| !character.is_ascii()).count();
        bad += usize::from(!chunk.invalid().is_empty());
    }
    good > 2 * bad
}

fn declared_in_xml(bytes: &[u8]) -> Option<&'static Encoding> {
    let declaration = bytes.strip_prefix(b"<?xml")?.split(|&byte| byte == b'>').next()?;
    let rest = &declaration[memchr::memmem::find(declaration, b"encoding")?..];
    let label = rest.split(|byte| b"\"'".contains(byte)).nth(1)?;
    Encoding::for_label_no_replacement(label).filter(|encoding| encoding.is_ascii_compatible())
}

/// UTF-16 without its mark shows in the zero that goes with each ASCII character.
fn bare_utf16(bytes: &[u8]) -> Option<&'static Encoding> {
    let units = bytes.chunks_exact(2).take(512);
    let zeros = |half: usize| units.clone().filter(|unit| unit[half] == 0).count();
    let (first, second, enough) = (zeros(0), zeros(1), units.len().div_ceil(8).max(1));
    if second >= enough && first * 8 <= second {
        Some(UTF_16LE)
    } else {
        (first >= enough && second * 8 <= first).then_some(UTF_16BE)
    }
}

fn decode_utf32(bytes: &[u8]) -> Option<Result<String>> {
    let (units, remainder) = bytes.as_chunks::<4>();
    let number: fn([u8; 4]) -> u32 = match units.first()? {
        [0xff, 0xfe, 0, 0] => u32::from_le_bytes,
        [0, 0, 0xfe, 0xff] => u32::from_be_bytes,
        _ => return None,
    };
    let text: Option<String> =
        units[1..].iter().map(|&unit| char::from_u32(number(unit))).collect();
    Some(text.filter(|_| remainder.is_empty()).ok_or_else(binary))
}

fn with_plain_line_ends(text: Cow<'_, str>) -> Cow<'_, str> {
    if memchr::memchr(b'\r', text.as_bytes()).is_none() {
        return text;
    }
    let mut pieces = text.split('\r');
    let mut plain = String::with_capacity(text.len());
    plain.extend(pieces.next());
    for piece in pieces {
        plain.push('\n');
        plain.push_str(piece.strip_prefix('\n').unwrap_or(piece));
    }
    Cow::Owned(plain)
}
