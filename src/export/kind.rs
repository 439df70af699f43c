//! Every kind of file that a code can be written as, and the keys by which a script asks for them.

use std::fmt;
use std::str::FromStr;

use super::codec::Codec;
use super::file::{Export, ExportError, Format};
use super::jpeg::JpegTable;
use super::source::Language;

/// What [`Export::file`] writes. It is parsed from its [`key`](Self::key).
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum FileKind {
    /// The code as a table or as arrays. Every code has these.
    Code(Format),
    /// A binary code's tables, with `encode` and `decode`.
    Codec(Language),
    /// A [`JpegTable`], with its values by the likeliest rule.
    Jpeg,
}

impl FileKind {
    /// Every kind.
    pub const ALL: &'static [Self] = &[
        Self::Code(Format::Csv),
        Self::Code(Format::Json),
        Self::Code(Format::C),
        Self::Code(Format::Rust),
        Self::Code(Format::Python),
        Self::Codec(Language::C),
        Self::Codec(Language::Rust),
        Self::Codec(Language::Python),
        Self::Jpeg,
    ];

    /// The kind's name in JavaScript's `exportCode`, such as "csv" or "python-codec".
    pub fn key(self) -> String {
        match self {
            Self::Code(format) => format.name().to_lowercase(),
            Self::Codec(language) => format!("{}-codec", language.format().name().to_lowercase()),
            Self::Jpeg => "jpeg".into(),
        }
    }

    /// The format whose extension and media type the file has.
    pub fn format(self) -> Format {
        match self {
            Self::Code(format) => format,
            Self::Codec(language) => language.format(),
            Self::Jpeg => Format::C,
        }
    }

    /// A name to save the file under, such as "codec.py".
    pub fn file_name(self) -> String {
        let stem = match self {
            Self::Code(_) => "code",
            Self::Codec(_) => "codec",
            Self::Jpeg => "jpeg-table",
        };
        format!("{stem}.{}", self.format().extension())
    }
}

impl From<Format> for FileKind {
    fn from(format: Format) -> Self {
        Self::Code(format)
    }
}

impl FromStr for FileKind {
    type Err = ExportError;

    fn from_str(key: &str) -> Result<Self, ExportError> {
        Self::ALL.iter().copied().find(|kind| kind.key() == key).ok_or(ExportError::UnknownKind)
    }
}

/// A file that the code has been found fit for. It prints in small pieces, and `to_string` gives its text.
#[derive(Clone, Debug)]
pub struct File<'a>(Contents<'a>);

#[derive(Clone, Debug)]
enum Contents<'a> {
    Code(&'a Export<'a>, Format),
    Codec(Codec<'a>),
    Jpeg(JpegTable),
}

impl Export<'_> {
    /// The file of any kind.
    ///
    /// ```
    /// use bounded_huffman::code::Code;
    /// use bounded_huffman::export::Export;
    /// use bounded_huffman::input::{Options, read_text};
    /// use bounded_huffman::{Problem, Weights, solve};
    ///
    /// let table = read_text("e 12\nt 9\nq 1", &Options::default())?;
    /// let problem = Problem::new(Weights::from_numbers(&table.weights)?);
    /// let code = Code::from(&solve(&problem)?);
    /// let export = Export::new(&table.labels, &table.weights, &problem.settings, &code)?;
    /// let source = export.file("python-codec".parse()?)?.to_string();
    /// assert!(source.contains("def decode(data, count):"));
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
    ///
    /// # Errors
    /// If the code has no [tables for a codec](super::codec_tables), or JPEG does not allow it.
    pub fn file(&self, kind: FileKind) -> Result<File<'_>, ExportError> {
        Ok(File(match kind {
            FileKind::Code(format) => Contents::Code(self, format),
            FileKind::Codec(language) => Contents::Codec(Codec::new(self, language)?),
            FileKind::Jpeg => {
                Contents::Jpeg(JpegTable::new(self.code, self.labels).map_err(ExportError::Jpeg)?)
            }
        }))
    }
}

impl fmt::Display for File<'_> {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        match &self.0 {
            Contents::Code(export, format) => export.write_to(*format, out),
            Contents::Codec(codec) => codec.write(out),
            Contents::Jpeg(table) => table.fmt(out),
        }
    }
}
