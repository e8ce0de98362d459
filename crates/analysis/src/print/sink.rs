//! The way from a writer to the caller's destination.

use std::io::{self, BufWriter, Write};

use crate::{
    error::{Error, Result},
    progress::Meter,
};

const BUFFER_BYTES: usize = 256 << 10;

/// What the writers write to. It is one concrete type, so that a line costs only a copy.
pub(crate) type Out<'a> = BufWriter<Stoppable<'a>>;

/// Refuses bytes once the job is stopped, so no writer has to look for itself.
pub(crate) struct Stoppable<'a> {
    destination: &'a mut dyn Write,
    meter: &'a Meter,
}

/// Lends `write` a buffer on `destination`, and flushes it.
pub(crate) fn buffered<T>(
    destination: &mut dyn Write,
    meter: &Meter,
    write: impl FnOnce(&mut Out) -> Result<T>,
) -> Result<T> {
    let mut out = BufWriter::with_capacity(BUFFER_BYTES, Stoppable { destination, meter });
    let written = write(&mut out).and_then(|value| Ok(out.flush().map(|()| value)?));
    written.map_err(|error| if meter.is_stopped() { Error::stopped() } else { error })
}

impl Write for Stoppable<'_> {
    fn write(&mut self, bytes: &[u8]) -> io::Result<usize> {
        self.meter.go_on().ok_or_else(|| io::Error::other("stopped"))?;
        self.destination.write(bytes)
    }

    fn flush(&mut self) -> io::Result<()> {
        self.destination.flush()
    }
}
