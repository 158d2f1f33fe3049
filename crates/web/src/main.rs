//! The site's program, which `www/boot.js` loads.

fn main() {
    oit_web::start();
}
