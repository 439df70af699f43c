mod books;
mod reading;
mod refusals;
