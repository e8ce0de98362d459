//! The input is a workbook's `content.xml`.
#![no_main]

use std::io::{Cursor, Write};

use triadica_formats::Format;
use zip::{CompressionMethod, ZipWriter, write::SimpleFileOptions};

libfuzzer_sys::fuzz_target!(|content: &[u8]| {
    let mut archive = ZipWriter::new(Cursor::new(Vec::new()));
    let stored = SimpleFileOptions::default().compression_method(CompressionMethod::Stored);
    archive.start_file("content.xml", stored).expect("memory is writable");
    archive.write_all(content).expect("memory is writable");
    let bytes = archive.finish().expect("memory is writable").into_inner();
    triadica_fuzz::check_format(Format::Ods, &bytes);
});
