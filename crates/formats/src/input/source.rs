//! Where a model comes from.

use std::{
    borrow::Cow,
    fs::File,
    io::Read,
    path::{Path, PathBuf},
};

use super::memory::{Cells, Shape};
use crate::diagnostics::{Error, Result, limits};

/// A file to read, bytes that stand for one, or cells in memory. Any path converts into it.
///
/// Cells in memory have the marks, scaling and joining of a file. Their layout is known, so the
/// options for the format, header, separator, encoding and sheet do not apply to them. Each cell is
/// trimmed, and a row with only empty cells is skipped with a warning. Messages count the rows from
/// 1, and the headings are a row.
#[derive(Clone, Debug)]
pub struct Source {
    name: String,
    content: Content,
}

#[derive(Clone, Debug)]
enum Content {
    File(PathBuf),
    Bytes(Vec<u8>),
    Cells(Cells),
}

impl Source {
    /// The file at `path`.
    pub fn path(path: impl AsRef<Path>) -> Self {
        let path = path.as_ref();
        Self { name: path.display().to_string(), content: Content::File(path.to_owned()) }
    }

    /// Bytes in memory. Messages call them `name`, and its extension breaks ties between formats.
    pub fn bytes(name: impl Into<String>, bytes: impl Into<Vec<u8>>) -> Self {
        Self { name: name.into(), content: Content::Bytes(bytes.into()) }
    }

    /// All the bytes of a stream such as standard input, up to the limit on a file's size.
    pub fn reader(name: impl Into<String>, reader: impl Read) -> Result<Self> {
        let name = name.into();
        let bytes = read_within_limit(reader, 0).map_err(|error| error.in_file(&name))?;
        Ok(Self::bytes(name, bytes))
    }

    /// A cross table or many-valued table, row by row. The first row is the header.
    ///
    /// As in a file, the first column names the objects, unless it holds crosses, a scale names it,
    /// or [another is chosen](crate::ReadOptions::names_column).
    ///
    /// ```
    /// use triadica_formats::{Source, read};
    ///
    /// let rows = [["", "swims", "flies"], ["duck", "x", "x"], ["owl", "no", "yes"]];
    /// let reading = read(Source::rows("birds", rows))?;
    /// assert_eq!(reading.model().names().objects(), ["duck", "owl"]);
    /// # Ok::<(), triadica_formats::Error>(())
    /// ```
    pub fn rows(
        name: impl Into<String>,
        rows: impl IntoIterator<Item = impl IntoIterator<Item = impl AsRef<str>>>,
    ) -> Self {
        Self::of_cells(name, Shape::Table, |cells| {
            rows.into_iter().try_for_each(|row| cells.push_row(&[], row))
        })
    }

    /// As [`rows`](Self::rows), but column by column, each with its heading. Reading refuses columns
    /// of different lengths.
    ///
    /// ```
    /// use triadica_formats::{ReadOptions, Source};
    ///
    /// let people = Source::columns("people", [("name", ["Ada", "Bo"]), ("age", ["36", "7"])]);
    /// let reading = ReadOptions::new().scale("age=ordinal:18".parse()?).read(people)?;
    /// assert_eq!(reading.model().names().attributes(), ["age>=18"]);
    /// # Ok::<(), triadica_formats::Error>(())
    /// ```
    pub fn columns(
        name: impl Into<String>,
        columns: impl IntoIterator<Item = (impl AsRef<str>, impl IntoIterator<Item = impl AsRef<str>>)>,
    ) -> Self {
        Self::of_cells(name, Shape::Table, |cells| cells.push_columns(columns))
    }

    /// The crosses of a dyadic context, each an object and an attribute. There is no header.
    ///
    /// ```
    /// use triadica_formats::{Source, read_meta_model};
    ///
    /// let k1 = Source::pairs("dishes", [("pancakes", "flour"), ("pancakes", "eggs")]);
    /// let k2 = Source::pairs("diets", [("flour", "vegan"), ("eggs", "vegetarian")]);
    /// assert_eq!(read_meta_model(k1, k2)?.model().names().conditions(), ["vegan", "vegetarian"]);
    /// # Ok::<(), triadica_formats::Error>(())
    /// ```
    pub fn pairs(
        name: impl Into<String>,
        pairs: impl IntoIterator<Item = (impl AsRef<str>, impl AsRef<str>)>,
    ) -> Self {
        Self::of_cells(name, Shape::Pairs, |cells| {
            pairs.into_iter().try_for_each(|(g, m)| cells.push_tuple(&[g.as_ref(), m.as_ref()]))
        })
    }

    /// The crosses of a triadic context, each an object, an attribute and a condition. There is no
    /// header.
    ///
    /// ```
    /// use triadica_formats::{Source, read};
    ///
    /// let triples = [("duck", "swims", "summer"), ("owl", "hunts", "winter")];
    /// let reading = read(Source::triples("seasons", triples))?;
    /// assert_eq!(reading.model().names().conditions(), ["summer", "winter"]);
    /// # Ok::<(), triadica_formats::Error>(())
    /// ```
    pub fn triples(
        name: impl Into<String>,
        triples: impl IntoIterator<Item = (impl AsRef<str>, impl AsRef<str>, impl AsRef<str>)>,
    ) -> Self {
        Self::of_cells(name, Shape::Triples, |cells| {
            let mut triples = triples.into_iter();
            triples
                .try_for_each(|(g, m, b)| cells.push_tuple(&[g.as_ref(), m.as_ref(), b.as_ref()]))
        })
    }

    /// Objects, each with the attributes that it has, which may be none. Two baskets with one name
    /// stay two objects.
    ///
    /// ```
    /// use triadica_formats::{Source, read};
    ///
    /// let baskets = [("Ada", vec!["tea", "milk"]), ("Bo", vec![]), ("Cy", vec!["milk"])];
    /// let reading = read(Source::baskets("shop", baskets))?;
    /// assert_eq!(reading.model().names().objects(), ["Ada", "Bo", "Cy"]);
    /// assert_eq!(reading.model().names().attributes(), ["tea", "milk"]);
    /// # Ok::<(), triadica_formats::Error>(())
    /// ```
    pub fn baskets(
        name: impl Into<String>,
        baskets: impl IntoIterator<Item = (impl AsRef<str>, impl IntoIterator<Item = impl AsRef<str>>)>,
    ) -> Self {
        Self::of_cells(name, Shape::Baskets, |cells| {
            let mut baskets = baskets.into_iter();
            baskets.try_for_each(|(object, items)| cells.push_row(&[object.as_ref()], items))
        })
    }

    /// The columns of a data frame, each with its heading. Unlike [`columns`](Self::columns), it has its
    /// layout found out as that of a sheet would be, so that it gives what the file behind it gives.
    #[doc(hidden)]
    pub fn frame(
        name: impl Into<String>,
        columns: impl IntoIterator<Item = (impl AsRef<str>, impl IntoIterator<Item = impl AsRef<str>>)>,
    ) -> Self {
        Self::of_cells(name, Shape::Unknown, |cells| cells.push_columns(columns))
    }

    /// A sparse cross table. Each object comes with the positions of its attributes, ascending.
    #[doc(hidden)]
    pub fn crosses(
        name: impl Into<String>,
        attributes: impl IntoIterator<Item = impl AsRef<str>>,
        rows: impl IntoIterator<Item = (impl AsRef<str>, impl IntoIterator<Item = usize>)>,
    ) -> Self {
        Self::of_cells(name, Shape::Table, |cells| cells.push_crosses(attributes, rows))
    }

    /// The name that messages use.
    pub fn name(&self) -> &str {
        &self.name
    }

    fn of_cells(
        name: impl Into<String>,
        shape: Shape,
        fill: impl FnOnce(&mut Cells) -> Result<()>,
    ) -> Self {
        Self { name: name.into(), content: Content::Cells(Cells::filled(shape, fill)) }
    }

    pub(crate) fn cells(&self) -> Option<&Cells> {
        match &self.content {
            Content::Cells(cells) => Some(cells),
            Content::File(_) | Content::Bytes(_) => None,
        }
    }

    /// The bytes of the file, within the limit on their number.
    #[doc(hidden)]
    pub fn load(&self) -> Result<Cow<'_, [u8]>> {
        match &self.content {
            Content::Cells(_) => Err(Error::unsupported("expected a file, found cells in memory")),
            Content::Bytes(bytes) => {
                limits::check(bytes.len(), limits::BYTES, "bytes")?;
                Ok(Cow::Borrowed(bytes))
            }
            Content::File(path) => {
                let file = File::open(path)?;
                let length = usize::try_from(file.metadata()?.len()).unwrap_or(usize::MAX);
                limits::check(length, limits::BYTES, "bytes")?;
                read_within_limit(file, length).map(Cow::Owned)
            }
        }
    }
}

impl<P: AsRef<Path>> From<P> for Source {
    fn from(path: P) -> Self {
        Self::path(path)
    }
}

fn read_within_limit(reader: impl Read, expected_length: usize) -> Result<Vec<u8>, Error> {
    let mut bytes = Vec::with_capacity(expected_length);
    reader.take(limits::BYTES as u64 + 1).read_to_end(&mut bytes)?;
    limits::check(bytes.len(), limits::BYTES, "or more bytes")?;
    Ok(bytes)
}
