//! A SCORM 1.2 package: a zip with a manifest and one page.

use std::io::Write;

use flate2::Compression;
use flate2::write::DeflateEncoder;
use rawzip::{CompressionMethod, ZipArchiveWriter};

/// `name` tells this package from others, and has only letters and digits.
pub fn write(name: &str, title: &str, page: &str) -> Result<Vec<u8>, rawzip::Error> {
    zipped(&[
        ("imsmanifest.xml", manifest(name, title).as_bytes()),
        ("index.html", page.as_bytes()),
    ])
}

/// A zip of these files, each with its name.
pub fn zipped(files: &[(&str, &[u8])]) -> Result<Vec<u8>, rawzip::Error> {
    let mut archive = ZipArchiveWriter::new(Vec::new());
    for (name, bytes) in files {
        let (mut entry, config) =
            archive.new_file(*name).compression_method(CompressionMethod::DEFLATE).start()?;
        let mut writer = config.wrap(DeflateEncoder::new(&mut entry, Compression::default()));
        writer.write_all(bytes)?;
        let (encoder, descriptor) = writer.finish()?;
        encoder.finish()?;
        entry.finish(descriptor)?;
    }
    archive.finish()
}

fn manifest(name: &str, title: &str) -> String {
    // XML has no way to write a control character, and SCORM's titles have at most 200 letters.
    let is_legal = |glyph: &char| !glyph.is_control() && !matches!(glyph, '\u{fffe}' | '\u{ffff}');
    let title: String = title.trim().chars().filter(is_legal).take(200).collect();
    let title = if title.is_empty() { "Homework" } else { &title };
    let title = title.replace('&', "&amp;").replace('<', "&lt;").replace('>', "&gt;");
    format!(
        r#"<?xml version="1.0" encoding="UTF-8"?>
<manifest identifier="one-in-two-{name}" version="1"
    xmlns="http://www.imsproject.org/xsd/imscp_rootv1p1p2"
    xmlns:adlcp="http://www.adlnet.org/xsd/adlcp_rootv1p2">
  <metadata>
    <schema>ADL SCORM</schema>
    <schemaversion>1.2</schemaversion>
  </metadata>
  <organizations default="homework">
    <organization identifier="homework">
      <title>{title}</title>
      <item identifier="exercises" identifierref="page" isvisible="true">
        <title>{title}</title>
      </item>
    </organization>
  </organizations>
  <resources>
    <resource identifier="page" type="webcontent" adlcp:scormtype="sco" href="index.html">
      <file href="index.html"/>
    </resource>
  </resources>
</manifest>
"#
    )
}

#[cfg(test)]
mod tests {
    #[test]
    fn a_title_stays_text() {
        assert!(
            super::manifest("1", "a</title>&\u{1}").contains("<title>a&lt;/title&gt;&amp;</title>")
        );
    }
}
