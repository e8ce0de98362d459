//! A walk over an XML document that expands no entity of the document's own and bounds its depth.

use quick_xml::{
    Reader, XmlVersion,
    escape::resolve_xml_entity,
    events::{BytesRef, BytesStart, Event},
};

use crate::{
    diagnostics::{Error, ErrorKind, Result, limits, quoted},
    input::Watch,
    text::line_at,
};

#[derive(Clone, Copy)]
pub(crate) enum Node<'a> {
    Start(&'a BytesStart<'a>),
    /// Part of an element's text. An entity splits the text around it.
    Text(&'a str),
    End,
}

/// Shows `visit` each node, with the local names of the elements open at it and its byte offset.
pub(crate) fn walk(
    text: &str,
    watch: &Watch,
    mut visit: impl FnMut(&[&str], Node<'_>, usize) -> Result<()>,
) -> Result<()> {
    let mut reader = Reader::from_str(text);
    reader.config_mut().expand_empty_elements = true;
    let mut path = Vec::new();
    loop {
        watch.go_on()?;
        let offset = reader.buffer_position() as usize;
        let mut step = || {
            match reader.read_event().map_err(invalid)? {
                Event::Start(element) => {
                    limits::check(path.len() + 1, limits::DEPTH, "levels of nesting")?;
                    path.push(local_name_at(text, offset, &element));
                    visit(&path, Node::Start(&element), offset)?;
                }
                Event::End(_) => {
                    visit(&path, Node::End, offset)?;
                    path.pop();
                }
                Event::Text(content) => visit(&path, Node::Text(&content), offset)?,
                Event::CData(content) => visit(&path, Node::Text(&content), offset)?,
                Event::GeneralRef(entity) => visit(&path, Node::Text(&resolve(&entity)?), offset)?,
                Event::DocType(definition) if definition.contains("<!ENTITY") => {
                    let message = "the document defines XML entities, which are never expanded";
                    return Err(Error::new(ErrorKind::Limit, message));
                }
                Event::Eof => {
                    let Some(open) = path.last() else { return Ok(false) };
                    return Err(Error::malformed(format!("the file ends inside {}", quoted(open))));
                }
                _ => {}
            }
            Ok(true)
        };
        if !step().map_err(|error: Error| error.on_line(line_at(text.as_bytes(), offset)))? {
            return Ok(());
        }
    }
}

/// The trimmed value of the attribute with this local name.
pub(crate) fn attribute(element: &BytesStart<'_>, name: &str) -> Result<Option<String>> {
    // The check for repeated attributes is quadratic.
    for attribute in element.attributes().with_checks(false) {
        let attribute = attribute.map_err(invalid)?;
        if attribute.key.local_name().as_ref() == name {
            let value = attribute.normalized_value(XmlVersion::Implicit1_0).map_err(invalid)?;
            return Ok(Some(value.trim().to_owned()));
        }
    }
    Ok(None)
}

/// The element's name, borrowed from the document so that it outlives the event.
fn local_name_at<'a>(text: &'a str, offset: usize, element: &BytesStart<'_>) -> &'a str {
    let start = offset + "<".len();
    let name = text.get(start..start + element.name().as_ref().len()).unwrap_or_default();
    name.rsplit(':').next().unwrap_or(name)
}

fn resolve(entity: &BytesRef<'_>) -> Result<String> {
    if let Some(character) = entity.resolve_char_ref().map_err(invalid)? {
        return Ok(character.to_string());
    }
    let known = resolve_xml_entity(entity).map(str::to_owned);
    known.ok_or_else(|| Error::malformed(format!("{} is no entity of XML", quoted(entity))))
}

fn invalid(error: impl std::fmt::Display) -> Error {
    Error::malformed(format!("invalid XML: {}", error.to_string().escape_debug()))
}
