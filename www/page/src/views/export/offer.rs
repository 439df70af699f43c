//! A file that the Export dialog offers: how it is previewed, saved and copied. Nothing is made until it is wanted.

use std::rc::Rc;

use futures::future::{FutureExt, LocalBoxFuture};
use model::problem::solving::{Failure, Solved};
use model::views::export::{CodeFile, GetFile, GetOpening, Opening, PictureFile, without_mark};
use model::worker::WorkerQuery;
use web_sys::Blob;
use yew::Callback;

use super::download::{BlobAddress, refused, typed_blob};
use crate::problem::awaited::{answer, written};

const TEXT: &str = "text/plain";
pub const TEX: &str = "text/x-tex";
pub const SVG: &str = "image/svg+xml";
const PNG: &str = "image/png";

pub type Making<T> = LocalBoxFuture<'static, Result<T, Failure>>;
pub type Maker<T> = Rc<dyn Fn() -> Making<T>>;

/// Makes a [`Maker`] of a function that starts the work.
pub fn maker<T, F>(start: impl Fn() -> F + 'static) -> Maker<T>
where
    F: Future<Output = Result<T, Failure>> + 'static,
{
    Rc::new(move || start().boxed_local())
}

/// Has the worker answer a query that may fail.
pub fn asking<T: 'static, Q>(solved: &Solved, query: Q) -> Maker<T>
where
    Q: WorkerQuery<Answer = Result<T, Failure>>,
{
    let job = solved.job.clone();
    maker(move || answer(job.clone(), query.clone()).map(|answer| answer?))
}

/// What a preview shows.
pub enum Look {
    Text(Opening),
    Image(BlobAddress),
}

#[derive(Clone)]
pub struct Offer {
    /// The file's name, which no other offer in the dialog has.
    pub name: String,
    /// What the preview shows, and a remark on how a picture was made to fit, which may be empty.
    pub look: Maker<(Look, String)>,
    /// Its callback hears how many bytes of a large file have been written.
    pub file: Rc<dyn Fn(Callback<u64>) -> Making<Blob>>,
    pub copy: Maker<Blob>,
    /// The media type of `copy`.
    pub copy_type: &'static str,
}

/// An offer is equal only to its clones.
impl PartialEq for Offer {
    fn eq(&self, other: &Self) -> bool {
        Rc::ptr_eq(&self.look, &other.look)
    }
}

impl Offer {
    /// A text that is small enough to be made whole.
    pub fn text(name: String, media_type: &'static str, text: Maker<String>) -> Self {
        let file = then(&text, move |text| blob_of(&text, media_type));
        Self {
            name,
            look: then(&text, |text| Ok((Look::Text(Opening::of(&text)), String::new()))),
            file: Rc::new(move |_| file()),
            copy: then(&text, |text| blob_of(without_mark(&text), TEXT)),
            copy_type: TEXT,
        }
    }

    /// The code in one of the library's formats, at any size.
    pub fn code(solved: &Solved, code_file: CodeFile) -> Self {
        let format = code_file.kind().format();
        let job = solved.job.clone();
        let file = move |on_size| {
            let typed = move |blob: Blob| typed_blob(&blob, format.media_type()).map_err(refused);
            written(job.clone(), code_file, on_size).map(move |blob| typed(blob?)).boxed_local()
        };
        let name = code_file.kind().file_name();
        Self {
            look: then(&asking(solved, GetOpening(code_file)), |opening| {
                Ok((Look::Text(opening), String::new()))
            }),
            file: Rc::new(file),
            ..Self::text(name, format.media_type(), asking(solved, GetFile(code_file)))
        }
    }

    /// A picture that is previewed, saved and copied as its source.
    pub fn remarked(name: String, media_type: &'static str, file: &Maker<PictureFile>) -> Self {
        Self {
            look: then(file, |file| Ok((Look::Text(Opening::of(&file.text)), file.remark))),
            ..Self::text(name, media_type, then(file, |file| Ok(file.text)))
        }
    }

    /// A picture that is saved and copied as the text of its SVG.
    pub fn svg(name: String, svg: &Maker<PictureFile>) -> Self {
        Self { look: image(svg), ..Self::remarked(name, SVG, svg) }
    }

    /// A picture that is previewed by its SVG, and saved and copied as a PNG.
    pub fn png(name: String, svg: &Maker<PictureFile>, png: Maker<Blob>) -> Self {
        Self { name, look: image(svg), copy: png.clone(), copy_type: PNG, file: Rc::new(move |_| png()) }
    }
}

fn then<A: 'static, B: 'static>(
    first: &Maker<A>,
    next: impl Fn(A) -> Result<B, Failure> + Copy + 'static,
) -> Maker<B> {
    let first = first.clone();
    maker(move || first().map(move |made| next(made?)))
}

fn blob_of(text: &str, media_type: &str) -> Result<Blob, Failure> {
    typed_blob(&text.into(), media_type).map_err(refused)
}

fn image(svg: &Maker<PictureFile>) -> Maker<(Look, String)> {
    then(svg, |svg| {
        Ok((Look::Image(BlobAddress::new(&blob_of(&svg.text, SVG)?).map_err(refused)?), svg.remark))
    })
}
