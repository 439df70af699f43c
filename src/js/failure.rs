//! Every error of the crate, as the `Error` that JavaScript catches.

use serde::Serialize;
use wasm_bindgen::prelude::*;

use super::reply::{ChoiceReply, RowReply, to_js};
use crate::code::LengthsError;
use crate::code::own::CheckError;
use crate::input::{InputError, Remedy};
use crate::{Error, ErrorKind};

pub struct Failure {
    kind: ErrorKind,
    message: String,
    /// An object whose properties are copied onto the JavaScript error.
    details: Option<JsValue>,
}

#[derive(Serialize)]
#[serde(untagged, rename_all_fields = "camelCase")]
enum Details<'a> {
    Remedy {
        needed_length: u32,
        needed_radix: Option<u32>,
    },
    Input {
        line: Option<usize>,
        choices: Vec<ChoiceReply<'a>>,
        remedies: &'a [Remedy],
        rows: Vec<RowReply<'a>>,
    },
}

impl Failure {
    pub fn invalid(message: String) -> Self {
        Self { kind: ErrorKind::Invalid, message, details: None }
    }

    pub fn limit(message: String) -> Self {
        Self { kind: ErrorKind::Limit, message, details: None }
    }
}

impl From<Error> for Failure {
    fn from(error: Error) -> Self {
        let details = match error {
            Error::Infeasible { needed_length, needed_radix, .. } => {
                to_js(&Details::Remedy { needed_length, needed_radix }).ok()
            }
            _ => None,
        };
        Self { kind: error.kind(), message: error.to_string(), details }
    }
}

impl From<CheckError> for Failure {
    fn from(error: CheckError) -> Self {
        match error {
            CheckError::Problem(error) => error.into(),
            _ => Self::invalid(error.to_string()),
        }
    }
}

impl From<InputError> for Failure {
    fn from(error: InputError) -> Self {
        let choices = error.choices().iter().map(ChoiceReply::from).collect();
        let rows = error.preview().rows.iter().map(RowReply::from).collect();
        Self {
            kind: if error.is_limit() { ErrorKind::Limit } else { ErrorKind::Invalid },
            message: error.to_string(),
            details: to_js(&Details::Input { line: error.line(), choices, remedies: error.remedies(), rows })
                .ok(),
        }
    }
}

impl From<LengthsError> for Failure {
    fn from(error: LengthsError) -> Self {
        let kind = match error {
            LengthsError::OverSubscribed => ErrorKind::Infeasible,
            LengthsError::TooLarge => ErrorKind::Limit,
            _ => ErrorKind::Invalid,
        };
        Self { kind, message: error.to_string(), details: None }
    }
}

impl From<serde_wasm_bindgen::Error> for Failure {
    fn from(error: serde_wasm_bindgen::Error) -> Self {
        Self::invalid(error.to_string())
    }
}

impl From<Failure> for JsValue {
    fn from(failure: Failure) -> Self {
        let code = match failure.kind {
            ErrorKind::Infeasible => "infeasible",
            ErrorKind::Invalid => "invalid",
            ErrorKind::Limit => "limit",
        };
        let error = js_sys::Error::new(&failure.message);
        js_sys::Reflect::set(&error, &"code".into(), &code.into())
            .expect_throw("a new error takes properties");
        if let Some(details) = failure.details {
            js_sys::Object::assign(&error, details.unchecked_ref());
        }
        error.into()
    }
}
