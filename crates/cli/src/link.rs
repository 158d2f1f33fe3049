//! `one-in-two link`.

use anyhow::Result;
use oit_formats::link;

use crate::arguments::Link;
use crate::load;
use crate::output::warn;

pub fn run(request: &Link) -> Result<String> {
    let (document, _) = load::anything(&request.input)?;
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
