//! What `form.js` calls. Each gives JSON, or throws the message that the command would print.

use anyhow::Result;
use kmp_values::text;
use serde::Serialize;
use wasm_bindgen::prelude::*;

use crate::{Form, Reply};

fn json(result: Result<impl Serialize>) -> Result<String, JsError> {
    let thrown = |error| JsError::new(&text::visible_lines(&text::with_causes(&error)));
    result.map(|value| text::json(&value)).map_err(thrown)
}

#[wasm_bindgen(js_name = chooseLocale)]
pub fn choose_locale(tag: &str) {
    kmp_messages::choose_locale(tag);
}

#[wasm_bindgen]
pub fn forms() -> String {
    text::json(&Form::all())
}

#[wasm_bindgen]
pub fn form(problem: &str) -> Result<String, JsError> {
    json(Form::named(problem))
}

#[wasm_bindgen]
pub fn trace(problem: &str, choice: &str, fields: Vec<String>) -> Result<String, JsError> {
    json(Reply::to(problem, choice, &fields))
}

#[wasm_bindgen(js_name = pastedCases)]
pub fn pasted_cases(problem: &str, text: &str) -> String {
    text::json(&crate::pasted_cases(problem, text))
}

#[wasm_bindgen(js_name = checkTable)]
pub fn check_table(pattern: &str, convention: &str, typed: &str) -> Result<String, JsError> {
    json(crate::check_table(pattern, convention, typed))
}

#[wasm_bindgen(js_name = newInput)]
pub fn new_input(problem: &str, seed: u32) -> Vec<String> {
    crate::new_input(problem, seed.into())
}
