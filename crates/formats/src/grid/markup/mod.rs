//! HTML tables and Excel 2003's XML, which many programs save under the name `.xls`.

mod html;
mod spreadsheet;

use super::{MOST_ELEMENTS, Sheet};
use crate::list_error::ListError;
use quick_xml::Reader;
use quick_xml::events::{BytesRef, BytesStart, Event};

/// The names of the letters and signs from U+00A0 on.
const LATIN_ENTITIES: &str = "nbsp iexcl cent pound curren yen brvbar sect uml copy ordf laquo not \
    shy reg macr deg plusmn sup2 sup3 acute micro para middot cedil sup1 ordm raquo frac14 frac12 \
    frac34 iquest Agrave Aacute Acirc Atilde Auml Aring AElig Ccedil Egrave Eacute Ecirc Euml \
    Igrave Iacute Icirc Iuml ETH Ntilde Ograve Oacute Ocirc Otilde Ouml times Oslash Ugrave Uacute \
    Ucirc Uuml Yacute THORN szlig agrave aacute acirc atilde auml aring aelig ccedil egrave eacute \
    ecirc euml igrave iacute icirc iuml eth ntilde ograve oacute ocirc otilde ouml divide oslash \
    ugrave uacute ucirc uuml yacute thorn yuml";

/// `None` if the text is no markup.
pub fn read(text: &str) -> Option<Result<Vec<Sheet>, ListError>> {
    let start = text.trim_start().strip_prefix('<')?;
    let lower = start.to_ascii_lowercase();
    if lower.contains("urn:schemas-microsoft-com:office:spreadsheet") && lower.contains("row>") {
        Some(spreadsheet::read(text))
    } else if lower.contains("<tr") {
        Some(html::read(text).map(|sheet| vec![sheet]))
    } else {
        let is_a_document = ["?xml", "html", "!doctype"].iter().any(|it| lower.starts_with(it));
        is_a_document.then_some(Err(ListError::UnknownKind))
    }
}

/// Names are in lower case, and without their namespace.
enum Token<'a> {
    Open(&'a str, &'a BytesStart<'a>),
    Close(&'a str),
    Text(&'a str),
}

/// Calls `visit` for each token.
fn walk(
    text: &str,
    mut visit: impl FnMut(Token) -> Result<(), ListError>,
) -> Result<(), ListError> {
    // Excel's own HTML has such as `<![if supportMisalignedColumns]>`, which is no XML.
    let text = text.replace("<![if", "<if").replace("<![endif]>", "<endif>");
    let mut reader = lenient_reader(&text);
    let mut elements = 0;
    while elements <= MOST_ELEMENTS {
        match reader.read_event() {
            Ok(Event::Start(tag)) => {
                elements += 1;
                visit(Token::Open(&tag.local_name().as_ref().to_ascii_lowercase(), &tag))?;
            }
            Ok(Event::End(tag)) => {
                visit(Token::Close(&tag.local_name().as_ref().to_ascii_lowercase()))?;
            }
            Ok(Event::Text(text)) => visit(Token::Text(&text))?,
            Ok(Event::CData(text)) => visit(Token::Text(&text))?,
            Ok(Event::GeneralRef(name)) => visit(Token::Text(&resolved(&name)))?,
            Ok(Event::Eof) => return Ok(()),
            Ok(_) => (),
            Err(error) => return Err(ListError::damaged(error)),
        }
    }
    Err(ListError::TooManyElements)
}

fn lenient_reader(text: &str) -> Reader<&[u8]> {
    let mut reader = Reader::from_str(text);
    let config = reader.config_mut();
    config.check_end_names = false;
    config.allow_unmatched_ends = true;
    config.allow_dangling_amp = true;
    config.expand_empty_elements = true;
    reader
}

fn resolved(reference: &BytesRef) -> String {
    let name: &str = reference;
    let latin = (0xA0..).zip(LATIN_ENTITIES.split(' ')).find(|it| it.1 == name);
    let letter = reference.resolve_char_ref().ok().flatten();
    match letter.or(latin.and_then(|it| char::from_u32(it.0))) {
        Some(letter) => letter.to_string(),
        None => quick_xml::escape::resolve_xml_entity(name)
            .map_or_else(|| format!("&{name};"), str::to_owned),
    }
}

fn count(tag: &BytesStart, name: &str) -> Option<u32> {
    super::look::attribute(tag, name)?.trim().parse().ok()
}
