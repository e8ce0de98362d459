//! A PDF file that is being written: numbers for its objects, and compressed streams.

use miniz_oxide::deflate::compress_to_vec_zlib;
use pdf_writer::{Filter, Name, Pdf, Ref, Stream};

use crate::print::face::Image;

pub(super) struct File {
    pub(super) pdf: Pdf,
    unused: Ref,
}

impl File {
    pub(super) fn new() -> Self {
        let mut pdf = Pdf::new();
        // pdfTeX warns when it includes a later version.
        pdf.set_version(1, 5);
        Self { pdf, unused: Ref::new(1) }
    }

    pub(super) fn next(&mut self) -> Ref {
        self.unused.bump()
    }

    /// Writes a stream, whose dictionary `describe` fills in.
    pub(super) fn stream(&mut self, data: &[u8], describe: impl FnOnce(&mut Stream)) -> Ref {
        let (reference, packed) = (self.next(), compress_to_vec_zlib(data, 6));
        describe(self.pdf.stream(reference, &packed).filter(Filter::FlateDecode));
        reference
    }

    pub(super) fn image(&mut self, image: &Image) -> Ref {
        let describe = |stream: &mut Stream, colours: &[u8]| {
            stream.pair(Name(b"Type"), Name(b"XObject")).pair(Name(b"Subtype"), Name(b"Image"));
            stream
                .pair(Name(b"Width"), image.width as i32)
                .pair(Name(b"Height"), image.height as i32);
            stream.pair(Name(b"ColorSpace"), Name(colours)).pair(Name(b"BitsPerComponent"), 8);
        };
        let opacities: Vec<u8> = image.pixels.iter().map(|pixel| pixel[3]).collect();
        let colours: Vec<u8> = image.pixels.iter().flat_map(|&[r, g, b, _]| [r, g, b]).collect();
        let mask = self.stream(&opacities, |stream| describe(stream, b"DeviceGray"));
        self.stream(&colours, |stream| {
            describe(stream, b"DeviceRGB");
            stream.pair(Name(b"SMask"), mask);
        })
    }
}
