//! The exported codecs, compiled and run.
