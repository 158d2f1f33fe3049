//! `one-in-two link`.

use anyhow::Result;
use oit_formats::Document;
use oit_formats::stored::document::Page;
use oit_formats::stored::link;
use oit_stories::assignment::{MAXIMIZE, TABLE};

use crate::arguments::Link;
use crate::load;
use crate::output::warn;

pub fn run(request: &Link) -> Result<String> {
    let document = load::document(&request.input)?;
    let document = if request.maximize {
        maximising(document)?
    } else {
        load::model(&request.input, document)?.0
    };
    let base = request.base.split('#').next().unwrap_or_default();
    let address = format!("{base}{}", link::fragment(&document)?);
    if address.len() > link::COMFORTABLE_LENGTH {
        warn(format!(
            "The link has {} characters. Some programs cut one this long, so send the file too.",
            address.len()
        ));
    }
    Ok(address + "\n")
}

/// The document with its table on the Assignment page, to be maximised.
fn maximising(mut document: Document) -> Result<Document> {
    load::weights(&document)?;
    if document.page != Page::Assignment {
        let table = std::mem::take(&mut document.text);
        TABLE.set(&mut document, table);
        document.page = Page::Assignment;
    }
    MAXIMIZE.set(&mut document, true);
    Ok(document)
}
