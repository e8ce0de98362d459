//! What every fuzz target checks: reading never panics, and what was read survives being written.

use std::io::Write;

use flate2::{Compression, write::GzEncoder};
use triadica_formats::{Format, NamedModel, ReadOptions, Reading, Source};

/// Above this many cells, writing the dense formats would slow the search to a crawl.
const MOST_CELLS: usize = 2_000;

/// The formats of the target `lines`.
pub const LINE_FORMATS: [Format; 6] = [
    Format::Spmf,
    Format::BitRows,
    Format::ObjectLists,
    Format::AttributeLists,
    Format::Colibri,
    Format::ConexpSimple,
];

/// One gzip member.
pub fn gzip(bytes: &[u8]) -> Vec<u8> {
    let mut encoder = GzEncoder::new(Vec::new(), Compression::fast());
    encoder.write_all(bytes).and_then(|()| encoder.finish()).expect("memory is writable")
}

/// Reads `bytes` as `format`.
pub fn check_format(format: Format, bytes: &[u8]) {
    check(ReadOptions::new().format(format).read(Source::bytes("input", bytes)));
}

/// Checks the outcome of any reading.
pub fn check(outcome: Result<Reading, triadica_formats::Error>) {
    let model = match outcome {
        Ok(reading) => reading.into_model(),
        Err(error) => return assert!(!error.to_string().contains('\u{1b}'), "{error:?}"),
    };
    let (indices, names) = model.clone().into_parts();
    let cells = (indices.object_count() + 1) * (indices.attribute_count() + 1);
    assert_eq!(NamedModel::new(indices, names).expect("sound names"), model);
    if cells <= MOST_CELLS && model.model().cross_count() <= MOST_CELLS {
        Format::ALL.iter().for_each(|&format| check_round_trip(&model, format));
    }
}

fn check_round_trip(model: &NamedModel, format: Format) {
    let mut text = Vec::new();
    let is_lossless = model.write(format, &mut text).is_ok_and(|warnings| warnings.is_empty());
    if !is_lossless || format == Format::Latex || text.is_empty() {
        return;
    }
    let file = match format {
        Format::Fimi => "output.dat",
        Format::DataPeeler => "output.data",
        _ => "output",
    };
    let shown = String::from_utf8_lossy(&text);
    let back = triadica_formats::read(Source::bytes(file, &*text));
    let back = back.unwrap_or_else(|error| panic!("{format}: {error}\n{shown:?}"));
    assert_eq!(summary(back.model()), summary(model), "{format}: {shown:?}");
}

fn summary(model: &NamedModel) -> ([Vec<&String>; 3], usize) {
    let names = model.names();
    let mut lists = [names.objects(), names.attributes(), names.conditions()].map(Vec::from_iter);
    lists.iter_mut().for_each(|list| list.sort());
    (lists, model.model().cross_count())
}

/// A ZIP archive of these parts. Packing them would only slow the search.
pub fn zipped<'a>(parts: impl IntoIterator<Item = (&'a str, &'a [u8])>) -> Vec<u8> {
    let mut archive = zip::ZipWriter::new(std::io::Cursor::new(Vec::new()));
    let stored =
        zip::write::SimpleFileOptions::default().compression_method(zip::CompressionMethod::Stored);
    for (name, content) in parts {
        archive.start_file(name, stored).expect("memory is writable");
        archive.write_all(content).expect("memory is writable");
    }
    archive.finish().expect("memory is writable").into_inner()
}
