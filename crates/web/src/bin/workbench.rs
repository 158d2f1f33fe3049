//! The first download: the workbench alone. It hands over to `site` when another page is wanted.

fn main() {
    oit_web::start(None);
}
