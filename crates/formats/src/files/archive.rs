//! Compressed files: gzip is unpacked, and other containers are refused by name.

use std::borrow::Cow;

use crate::{
    diagnostics::{Error, Result},
    input::{Notes, Watch},
};

const GZIP: &[u8] = b"\x1f\x8b";
const UNPACK: &str = "unpack it first";
const EXPORT: &str = "export the table as CSV";

/// Each signature with its offset, what it shows, and the way out. No text has these bytes.
const SIGNATURES: &[(usize, &[u8], &str, &str)] = &[
    (0, GZIP, "compressed with gzip twice", UNPACK),
    (4, b"1AY&SY", "compressed with bzip2", UNPACK),
    (0, b"\xfd7zXZ\0", "compressed with xz", UNPACK),
    (0, b"\x28\xb5\x2f\xfd", "compressed with Zstandard", UNPACK),
    (0, b"\x04\x22\x4d\x18", "compressed with LZ4", UNPACK),
    (0, b"\x1f\x9d", "compressed with Unix compress", UNPACK),
    (0, b"7z\xbc\xaf\x27\x1c", "a 7-Zip archive", UNPACK),
    (0, b"Rar!\x1a\x07", "a RAR archive", UNPACK),
    (257, b"ustar\0", "a tar archive", UNPACK),
    (257, b"ustar  \0", "a tar archive", UNPACK),
    (0, b"PAR1\x15", "a Parquet file", EXPORT),
    (0, b"ARROW1\0", "an Arrow or Feather file", EXPORT),
    (0, b"SQLite format 3\0", "an SQLite database", EXPORT),
    (0, b"\x93NUMPY", "an array of numpy", EXPORT),
    (0, b"\x89HDF\r\n", "an HDF5 file", EXPORT),
    (0, b"X\n\0\0\0", "an .rds file of R", EXPORT),
    (4, b"\nX\n\0\0\0", "an .RData file of R", EXPORT),
];

/// The file's own bytes, or those that its gzip members hold.
pub(crate) fn unpacked<'a>(bytes: Cow<'a, [u8]>, notes: &mut Notes) -> Result<Cow<'a, [u8]>> {
    notes.description.is_gzipped = bytes.starts_with(GZIP);
    let bytes = match notes.description.is_gzipped {
        true => Cow::Owned(gunzip(&bytes, crate::diagnostics::limits::BYTES, &notes.watch)?),
        false => bytes,
    };
    let has =
        |offset: usize, signature| bytes.get(offset..).is_some_and(|b| b.starts_with(signature));
    if is_plain_zip(&bytes) {
        return Err(Error::unsupported("this is a ZIP archive, not an .xlsx or .ods workbook")
            .with_advice(UNPACK));
    }
    // bzip2 alone has a signature of letters, so both its parts must be there.
    let is_sure = |signature: &[u8]| !signature.starts_with(b"1AY") || has(0, b"BZh");
    match SIGNATURES
        .iter()
        .find(|&&(offset, signature, ..)| has(offset, signature) && is_sure(signature))
    {
        Some((.., what, advice)) => {
            Err(Error::unsupported(format!("this is {what}")).with_advice(*advice))
        }
        None => Ok(bytes),
    }
}

/// A whole ZIP file with none of a workbook's parts. It lists their names unpacked.
fn is_plain_zip(bytes: &[u8]) -> bool {
    let holds = |part: &str| memchr::memmem::rfind(bytes, part.as_bytes()).is_some();
    bytes.starts_with(b"PK\x03\x04") && holds("PK\x05\x06") && !holds(".xml")
}

#[cfg(feature = "files")]
fn gunzip(packed: &[u8], limit: usize, watch: &Watch) -> Result<Vec<u8>> {
    use std::io::Read;

    const STEP: usize = 1 << 20;
    let damaged =
        |error| Error::malformed(format!("the gzip file is damaged or cut short: {error}"));
    let (mut decoder, mut bytes) = (flate2::bufread::MultiGzDecoder::new(packed), Vec::new());
    loop {
        watch.go_on()?;
        // The size that the file declares is not to be trusted.
        let step = STEP.min(limit + 1 - bytes.len()) as u64;
        if decoder.by_ref().take(step).read_to_end(&mut bytes).map_err(damaged)? == 0 {
            return Ok(bytes);
        }
        crate::diagnostics::limits::check(bytes.len(), limit, "or more unpacked bytes")?;
    }
}

#[cfg(not(feature = "files"))]
fn gunzip(_packed: &[u8], _limit: usize, _watch: &Watch) -> Result<Vec<u8>> {
    Err(Error::needs_files_feature("unpacking gzip").with_advice(UNPACK))
}

#[cfg(test)]
#[cfg(feature = "files")]
mod tests {
    use std::io::Write;

    use super::*;

    #[test]
    fn unpacking_stops_at_the_limit() {
        let mut encoder = flate2::write::GzEncoder::new(Vec::new(), flate2::Compression::fast());
        encoder.write_all(&[b'x'; 1000]).unwrap();
        let members = encoder.finish().unwrap().repeat(3);
        assert_eq!(gunzip(&members, 3000, &Watch::default()).unwrap().len(), 3000);
        let error = gunzip(&members, 1500, &Watch::default()).unwrap_err();
        assert_eq!(error.to_string(), "1501 or more unpacked bytes are past the limit of 1500");
    }
}
