//! Makes the built files smaller to download.

use std::convert::Infallible;

use anyhow::Result;
use wasm_encoder::reencode::{Error, Reencode};
use wasm_encoder::{CodeSection, FunctionSection, Module};
use wasmparser::{
    CodeSectionReader, CustomSectionReader, FunctionSectionReader, KnownCustom, Name, Parser,
    Payload,
};

/// Sorts the functions by name, which brings each generic's copies within gzip's reach of each
/// other, and then drops the names. Cargo's `strip` would drop them too early, and also hide from
/// wasm-bindgen which features the module uses.
pub fn program(code: &[u8]) -> Result<Vec<u8>> {
    let mut module = Module::new();
    Order::by_name(code)?.parse_core_module(&mut module, Parser::new(0), code)?;
    Ok(module.finish())
}

/// A new order for a module's own functions. The imported ones are numbered first, and stay.
struct Order {
    imported: u32,
    /// For each new position, the old one.
    sources: Vec<usize>,
    /// For each old position, the new one.
    places: Vec<u32>,
}

impl Order {
    fn by_name(code: &[u8]) -> Result<Self> {
        let (mut imported, mut names) = (0, Vec::new());
        for payload in Parser::new(0).parse_all(code) {
            match payload? {
                Payload::ImportSection(imports) => {
                    for import in imports {
                        imported += u32::from(matches!(import?.ty, wasmparser::TypeRef::Func(_)));
                    }
                }
                Payload::FunctionSection(functions) => names = vec![""; functions.count() as usize],
                Payload::CustomSection(section) => {
                    for naming in function_names(&section)? {
                        if let Some(own) = naming.index.checked_sub(imported) {
                            names[own as usize] = naming.name;
                        }
                    }
                }
                _ => {}
            }
        }
        let mut sources: Vec<usize> = (0..names.len()).collect();
        sources.sort_by_key(|&source| names[source]);
        let mut places = vec![0; sources.len()];
        (0..).zip(&sources).for_each(|(place, &source)| places[source] = place);
        Ok(Self { imported, sources, places })
    }
}

fn function_names<'a>(section: &CustomSectionReader<'a>) -> Result<Vec<wasmparser::Naming<'a>>> {
    if let KnownCustom::Name(parts) = section.as_known() {
        for part in parts {
            if let Name::Function(names) = part? {
                return Ok(names.into_iter().collect::<Result<_, _>>()?);
            }
        }
    }
    Ok(Vec::new())
}

impl Reencode for Order {
    type Error = Infallible;

    fn function_index(&mut self, index: u32) -> Result<u32, Error> {
        let own = index.checked_sub(self.imported);
        Ok(own.map_or(index, |own| self.imported + self.places[own as usize]))
    }

    fn parse_function_section(
        &mut self,
        functions: &mut FunctionSection,
        section: FunctionSectionReader,
    ) -> Result<(), Error> {
        let types = section.into_iter().collect::<Result<Vec<_>, _>>()?;
        self.sources.iter().for_each(|&source| _ = functions.function(types[source]));
        Ok(())
    }

    fn parse_code_section(
        &mut self,
        code: &mut CodeSection,
        section: CodeSectionReader,
    ) -> Result<(), Error> {
        let bodies = section.into_iter().collect::<Result<Vec<_>, _>>()?;
        let mut sources = self.sources.clone().into_iter();
        sources.try_for_each(|source| self.parse_function_body(code, bodies[source].clone()))
    }

    fn parse_custom_section(
        &mut self,
        _: &mut Module,
        _: CustomSectionReader,
    ) -> Result<(), Error> {
        Ok(())
    }
}

/// Drops a script's or a style sheet's indentation, and the comments that have lines to themselves.
pub fn source(text: &str) -> String {
    let mut in_comment = false;
    let is_code = |line: &&str| {
        let is_comment = in_comment || line.starts_with("/*");
        in_comment = is_comment && !line.contains("*/");
        let has_code_after = line.split_once("*/").is_some_and(|it| !it.1.is_empty());
        !line.is_empty() && !line.starts_with("//") && (!is_comment || has_code_after)
    };
    text.lines().map(str::trim).filter(is_code).flat_map(|line| [line, "\n"]).collect()
}
