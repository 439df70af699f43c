mod books;
mod formulas;
mod reading;
mod refusals;
mod texts;
