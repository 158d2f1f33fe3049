//! The lesson text in `www/`, as `build.rs` has typeset it.

use yew::prelude::*;

pub struct Section {
    pub title: &'static str,
    html: &'static str,
}

impl Section {
    pub fn body(&self) -> Html {
        Html::from_html_unchecked(self.html.into())
    }

    pub fn view(&self) -> Html {
        html! { <div class="prose"><h2>{ self.title }</h2>{ self.body() }</div> }
    }
}

include!(concat!(env!("OUT_DIR"), "/prose.rs"));
