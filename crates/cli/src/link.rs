//! `one-in-two link`.

use anyhow::Result;
use oit_formats::Document;
use oit_formats::stored::document::{MAXIMIZE, Page, WEIGHTS};
use oit_formats::stored::link;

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
        document.set(WEIGHTS, table);
        document.page = Page::Assignment;
    }
    document.set(MAXIMIZE, 1);
    Ok(document)
}
