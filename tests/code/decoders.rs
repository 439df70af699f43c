//! The decoders and their counted work.
