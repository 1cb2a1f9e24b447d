//! XML as a list of records: the elements that hold values, each with its values.

use crate::{ReadError, number};
use loadwright_model::{Container, Decimal, Length, limits};
use quick_xml::Reader;
use quick_xml::escape::{resolve_predefined_entity, unescape};
use quick_xml::events::{BytesRef, BytesStart, Event};

/// Length, width and height.
pub(super) const SIZES: [&str; 3] = ["Ilgis", "Plotis", "Aukstis"];
const TRAILER: [&str; 2] = ["Priekabos_duomenys", "Konteinerio_duomenys"];
const MOST_DEPTH: usize = 8;
const MOST_VALUES: usize = 32;

/// An element with its attributes, and with those of its children that hold only text.
pub(super) struct Record {
    name: String,
    line: usize,
    pub values: Vec<Value>,
}

pub(super) struct Value {
    name: String,
    line: usize,
    pub text: String,
}

/// Names compare without case and without Lithuanian accents, as the thesis writes them both ways.
fn is_same_name(one: &str, other: &str) -> bool {
    let plain = |letter| match letter {
        'ą' => 'a',
        'č' => 'c',
        'ę' | 'ė' => 'e',
        'į' => 'i',
        'š' => 's',
        'ų' | 'ū' => 'u',
        'ž' => 'z',
        _ => letter,
    };
    let [one, other] =
        [one, other].map(|name| name.chars().flat_map(char::to_lowercase).map(plain));
    one.eq(other)
}

impl Record {
    pub fn is(&self, name: &str) -> bool {
        is_same_name(&self.name, name)
    }

    pub fn is_trailer(&self) -> bool {
        TRAILER.iter().any(|name| self.is(name))
    }

    /// The value that has any of these names.
    pub fn value(&self, names: &[&str]) -> Result<Option<&Value>, ReadError> {
        let mut found = self.values.iter().filter(|value| value.is_any(names));
        let first = found.next();
        found.next().map_or(Ok(first), |second| Err(second.fault("is given twice")))
    }

    pub fn required(&self, names: &[&str]) -> Result<&Value, ReadError> {
        self.value(names)?.ok_or_else(|| malformed(self.line, format!("`{}` is missing", names[0])))
    }

    pub fn lengths(&self, names: [&str; 3]) -> Result<[Length; 3], ReadError> {
        let [a, b, c] = names.map(|name| self.required(&[name])?.number().map(Length));
        Ok([a?, b?, c?])
    }

    fn add(&mut self, value: Value) -> Result<(), ReadError> {
        if self.values.len() == MOST_VALUES {
            return Err(malformed(value.line, format!("`{}` has too many values", self.name)));
        }
        self.values.push(value);
        Ok(())
    }
}

impl Value {
    pub fn is_any(&self, names: &[&str]) -> bool {
        names.iter().any(|name| is_same_name(&self.name, name))
    }

    pub fn number(&self) -> Result<Decimal, ReadError> {
        number::parse(&self.text, '.').map_err(|error| self.fault(&error.to_string()))
    }

    pub fn fault(&self, cause: &str) -> ReadError {
        malformed(self.line, format!("`{}` {cause}", self.name))
    }
}

pub(super) fn trailer(records: &[Record]) -> Result<Container, ReadError> {
    let trailers: Vec<&Record> = records.iter().filter(|record| record.is_trailer()).collect();
    match trailers[..] {
        [trailer] => Ok(Container::new("Trailer", trailer.lengths(SIZES)?)),
        _ => Err(malformed(
            trailers.get(1).map_or(1, |second| second.line),
            format!("expected one `{}`, as in the XML of Milevičius's thesis", TRAILER[0]),
        )),
    }
}

/// An element whose end is yet to come.
struct Open {
    record: Record,
    text: String,
    has_children: bool,
}

/// Every record below the root element.
pub(super) fn read(text: &str) -> Result<Vec<Record>, ReadError> {
    let mut reader = Reader::from_str(text);
    reader.config_mut().expand_empty_elements = true;
    let mut records = Vec::new();
    let mut open = Vec::<Open>::new();
    let mut line = 1;
    let mut counted = 0;
    loop {
        let position = (reader.buffer_position() as usize).clamp(counted, text.len());
        line += text.as_bytes()[counted..position].iter().filter(|&&byte| byte == b'\n').count();
        counted = position;
        let event = reader.read_event().map_err(|error| not_xml(line, error))?;
        match (event, open.last_mut()) {
            (Event::Start(tag), parent) => {
                parent.into_iter().for_each(|parent| parent.has_children = true);
                if open.len() == MOST_DEPTH {
                    return Err(malformed(line, "the XML is nested too deep"));
                }
                open.push(Open {
                    record: start(&tag, line)?,
                    text: String::new(),
                    has_children: false,
                });
            }
            (Event::Text(part), Some(element)) => element.text += &part,
            (Event::CData(part), Some(element)) => element.text += &part,
            (Event::GeneralRef(name), Some(element)) => element.text += &resolve(&name, line)?,
            (Event::End(_), _) => {
                if let (Some(element), Some(parent)) = (open.pop(), open.last_mut()) {
                    records.extend(close(element, &mut parent.record)?);
                }
                if records.len() as u64 > limits::PIECES + 1 {
                    return Err(malformed(line, "more blocks than the limit of 100,000 pieces"));
                }
            }
            (Event::Eof, None) => return Ok(records),
            (Event::Eof, _) => return Err(malformed(line, "the file ends too soon")),
            _ => (),
        }
    }
}

fn start(tag: &BytesStart, line: usize) -> Result<Record, ReadError> {
    let mut record =
        Record { name: tag.local_name().into_inner().to_owned(), line, values: Vec::new() };
    for attribute in tag.attributes() {
        let attribute = attribute.map_err(|error| not_xml(line, error))?;
        let name = attribute.key.into_inner();
        // Namespaces, and such attributes as `xsi:type`, say nothing about the cargo.
        if name != "xmlns" && !name.contains(':') {
            let text = unescape(&attribute.value).map_err(|error| not_xml(line, error))?;
            record.add(Value { name: name.to_owned(), line, text: text.trim().to_owned() })?;
        }
    }
    Ok(record)
}

/// An element with only text becomes a value of its parent. One that has values is a record.
fn close(element: Open, parent: &mut Record) -> Result<Option<Record>, ReadError> {
    let Open { record, text, has_children } = element;
    let text = text.trim();
    if has_children || (text.is_empty() && !record.values.is_empty()) {
        return Ok(Some(record).filter(|record| !record.values.is_empty()));
    }
    if let Some(attribute) = record.values.first() {
        return Err(attribute.fault(&format!("is not known as an attribute of `{}`", record.name)));
    }
    parent.add(Value { name: record.name, line: record.line, text: text.to_owned() })?;
    Ok(None)
}

fn resolve(reference: &BytesRef, line: usize) -> Result<String, ReadError> {
    let letter = reference.resolve_char_ref().map_err(|error| not_xml(line, error))?;
    let text = letter.map(String::from).or(resolve_predefined_entity(reference).map(String::from));
    text.ok_or_else(|| not_xml(line, format!("`&{};` is not known", &**reference)))
}

fn not_xml(line: usize, error: impl std::fmt::Display) -> ReadError {
    malformed(line, format!("not valid XML: {error}"))
}

fn malformed(line: usize, cause: impl Into<String>) -> ReadError {
    ReadError::Malformed { place: format!("line {line}"), cause: cause.into() }
}
