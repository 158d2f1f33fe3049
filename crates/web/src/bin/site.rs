//! Every page.

fn main() {
    oit_web::start(Some(oit_web::all_pages));
}
