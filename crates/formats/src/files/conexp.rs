//! ConExp's `.cex`. Saved diagrams and rules reuse its tags, so an element counts only at its full path.

use std::io::Write;

use quick_xml::{escape::escape, events::BytesStart};
use rustc_hash::FxHashMap;
use triadica_dyadic::{Context, Object};

use super::xml::{self, Node};
use crate::{
    diagnostics::{Error, Place, Result, WarningKind, quoted},
    input::Notes,
    model::{NamedModel, Names, Role},
    text::{line_at, trim},
};

pub(crate) fn read(text: &str, notes: &mut Notes) -> Result<NamedModel> {
    let mut found = Found::default();
    xml::walk(text, &notes.watch, |path, node, offset| found.visit(path, node, offset))?;
    let line = |offset| Place::Line(line_at(text.as_bytes(), offset));
    match found.contexts {
        0 => return Err(Error::malformed("expected a <Context> inside <Contexts>, found none")),
        1 => {}
        count => {
            notes.warn(WarningKind::Skipped, format!("only the first of {count} contexts was read"))
        }
    }

    let mut pairs = Vec::with_capacity(found.crosses.len());
    for (object, identifier, offset) in &found.crosses {
        let Some(&attribute) = found.identifiers.get(identifier) else {
            let message = format!("no attribute has the identifier {}", quoted(identifier));
            return Err(Error::malformed(message).at(line(*offset)));
        };
        pairs.push((*object, attribute));
    }
    let mut checked = |role, elements: &[(String, usize)]| {
        let names = elements.iter().map(|(name, _)| trim(name).to_owned()).collect();
        notes.checked_names(role, names, |index| {
            Place::Entry(format!("{} ({role} {})", line(elements[index].1), index + 1))
        })
    };
    let objects = checked(Role::Object, &found.objects)?;
    NamedModel::from_pairs(objects, checked(Role::Attribute, &found.attributes)?, pairs)
}

pub(crate) fn write(context: &Context, names: &Names, out: &mut impl Write) -> Result<()> {
    writeln!(out, r#"<?xml version="1.0" encoding="UTF-8"?>"#)?;
    writeln!(out, "<ConceptualSystem>\n  <Version MajorNumber=\"1\" MinorNumber=\"0\"/>")?;
    writeln!(out, "  <Contexts>\n    <Context Identifier=\"0\" Type=\"Binary\">")?;
    writeln!(out, "      <Attributes>")?;
    for (index, name) in names.attributes.iter().enumerate() {
        let name = in_ascii(name);
        writeln!(
            out,
            r#"        <Attribute Identifier="{index}"><Name>{name}</Name></Attribute>"#
        )?;
    }
    writeln!(out, "      </Attributes>\n      <Objects>")?;
    for (index, name) in names.objects.iter().enumerate() {
        write!(out, "        <Object><Name>{}</Name><Intent>", in_ascii(name))?;
        for attribute in context.row(Object::new(index)) {
            write!(out, r#"<HasAttribute AttributeIdentifier="{}"/>"#, attribute.index())?;
        }
        writeln!(out, "</Intent></Object>")?;
    }
    writeln!(out, "      </Objects>\n    </Context>\n  </Contexts>")?;
    writeln!(out, "  <RecalculationPolicy Value=\"Clear\"/>\n  <Lattices/>\n</ConceptualSystem>")?;
    Ok(())
}

/// ConExp ignores the declared encoding, but character references read the same in all.
fn in_ascii(name: &str) -> String {
    let mut text = String::with_capacity(name.len());
    for character in escape(name).chars() {
        match character.is_ascii() {
            true => text.push(character),
            false => text.push_str(&format!("&#{};", u32::from(character))),
        }
    }
    text
}

/// The first context of a document. Each entry keeps the offset of its element.
#[derive(Default)]
struct Found {
    contexts: usize,
    objects: Vec<(String, usize)>,
    attributes: Vec<(String, usize)>,
    identifiers: FxHashMap<String, usize>,
    crosses: Vec<(usize, String, usize)>,
}

impl Found {
    fn visit(&mut self, path: &[&str], node: Node<'_>, offset: usize) -> Result<()> {
        match (path, node) {
            (["ConceptualSystem", "Contexts", "Context"], Node::Start(element)) => {
                self.contexts += 1;
                if let Some(kind) = xml::attribute(element, "Type")?
                    && self.contexts == 1
                    && !kind.eq_ignore_ascii_case("Binary")
                {
                    let message = format!("expected a Binary context, found {}", quoted(&kind));
                    return Err(Error::unsupported(message));
                }
            }
            (["ConceptualSystem", "Contexts", "Context", inner @ ..], node)
                if self.contexts == 1 =>
            {
                self.visit_context(inner, node, offset)?;
            }
            (&[root], _) if root != "ConceptualSystem" => {
                let message =
                    format!("expected ConExp's <ConceptualSystem>, found {}", quoted(root));
                return Err(
                    Error::unsupported(message).with_advice("save the table as CSV or .cxt")
                );
            }
            _ => {}
        }
        Ok(())
    }

    fn visit_context(&mut self, path: &[&str], node: Node<'_>, offset: usize) -> Result<()> {
        match (path, node) {
            (["Attributes", "Attribute"], Node::Start(element)) => {
                let identifier = required(element, "Identifier")?;
                if self.identifiers.insert(identifier.clone(), self.attributes.len()).is_some() {
                    let message =
                        format!("two attributes have the identifier {}", quoted(&identifier));
                    return Err(Error::malformed(message));
                }
                self.attributes.push((String::new(), offset));
            }
            (["Objects", "Object"], Node::Start(_)) => self.objects.push((String::new(), offset)),
            (["Attributes", "Attribute", "Name"], Node::Text(text)) => {
                append(&mut self.attributes, text)
            }
            (["Objects", "Object", "Name"], Node::Text(text)) => append(&mut self.objects, text),
            (["Objects", "Object", "Intent", "HasAttribute"], Node::Start(element)) => {
                let identifier = required(element, "AttributeIdentifier")?;
                self.crosses.push((self.objects.len() - 1, identifier, offset));
            }
            _ => {}
        }
        Ok(())
    }
}

fn append(elements: &mut [(String, usize)], text: &str) {
    if let Some((name, _)) = elements.last_mut() {
        name.push_str(text);
    }
}

fn required(element: &BytesStart<'_>, name: &str) -> Result<String> {
    let value = xml::attribute(element, name)?;
    value.ok_or_else(|| Error::malformed(format!("expected the XML attribute {name} here")))
}
