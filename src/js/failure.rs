//! Every error of the crate, as the `Error` that JavaScript catches.

use serde::Serialize;
use wasm_bindgen::prelude::*;

use super::reply::{ChoiceReply, RowReply, to_js};
use crate::code::LengthsError;
use crate::code::own::CheckError;
use crate::export::ExportError;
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
    fn new(kind: ErrorKind, message: impl ToString) -> Self {
        Self { kind, message: message.to_string(), details: None }
    }

    pub fn invalid(message: impl ToString) -> Self {
        Self::new(ErrorKind::Invalid, message)
    }

    pub fn limit(message: impl ToString) -> Self {
        Self::new(ErrorKind::Limit, message)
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
        Self { details, ..Self::new(error.kind(), error) }
    }
}

impl From<CheckError> for Failure {
    fn from(error: CheckError) -> Self {
        match error {
            CheckError::Problem(error) => error.into(),
            _ => Self::new(error.kind(), error),
        }
    }
}

impl From<InputError> for Failure {
    fn from(error: InputError) -> Self {
        let choices = error.choices().iter().map(ChoiceReply::from).collect();
        let rows = error.preview().rows.iter().map(RowReply::from).collect();
        let details = Details::Input { line: error.line(), choices, remedies: error.remedies(), rows };
        Self { details: to_js(&details).ok(), ..Self::new(error.kind(), &error) }
    }
}

impl From<LengthsError> for Failure {
    fn from(error: LengthsError) -> Self {
        Self::new(error.kind(), error)
    }
}

impl From<ExportError> for Failure {
    fn from(error: ExportError) -> Self {
        Self::new(error.kind(), error)
    }
}

impl From<serde_wasm_bindgen::Error> for Failure {
    fn from(error: serde_wasm_bindgen::Error) -> Self {
        Self::invalid(error)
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
