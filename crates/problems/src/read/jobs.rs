//! Rows of `name, time, due, weight`.

use num_rational::BigRational;
use num_traits::{One, Signed};

use super::cell::{different_units, number_style, shared_unit_fact};
use super::fault::on_line;
use super::names::is_one_of;
use super::sheet::{Sheet, SheetRow, titles_fact, words_of, wrong_width};
use super::unit::Unit;
use crate::Fault;
use crate::exact::NumberStyle;
use crate::output::Remarks;
use crate::words::{count, quote};

// The words that may head each column, from the likeliest to the least likely.
const TIME: &[&str] =
    &["time", "duration", "length", "processing", "hours", "minutes", "days", "p"];
const DUE: &[&str] = &["due", "deadline", "d"];
const WEIGHT: &[&str] = &["weight", "fine", "penalty", "priority", "cost", "w"];
const NAME: &[&str] = &["name", "job", "task", "id"];

pub(crate) struct Jobs {
    pub names: Vec<String>,
    /// Each job's time, due time and weight.
    pub numbers: Vec<[BigRational; 3]>,
    pub style: NumberStyle,
    pub remarks: Remarks,
}

pub(crate) fn read(text: &str) -> Result<Jobs, Fault> {
    let mut sheet = Sheet::read(text)?;
    sheet.take_stated_size();
    let Sheet { mut headings, body, mut remarks, .. } = sheet;
    check_jobs_are_rows(&body)?;

    let heading = headings.pop_if(|heading| heading.width() > 1);
    remarks.facts.extend(titles_fact(&headings));
    let columns = match &heading {
        Some(heading) => JobColumns::by_heading(heading, &body[0], &mut remarks)?,
        None => JobColumns::in_usual_order(&body[0], &mut remarks)?,
    };
    if columns.weight.is_none() {
        remarks.facts.push("There are no weights, so each is 1.".into());
    }

    let mut names = Vec::new();
    let mut numbers = Vec::new();
    let mut time_cells = Vec::new();
    for (position, row) in (1..).zip(&body) {
        names.push(row.name_or_position(columns.name, position));
        numbers.push(columns.numbers_in(row)?);
        time_cells.push((row.line, &row.cells[columns.time]));
        time_cells.push((row.line, &row.cells[columns.due]));
    }
    // A weight may be in another unit than the times, such as a currency.
    remarks.facts.extend(shared_unit_fact(time_cells.into_iter())?);
    let style = number_style(body.iter().flat_map(|row| &row.cells));
    Ok(Jobs { names, numbers, style, remarks })
}

/// Refuses a table that has a column for each job, as textbooks often print it.
fn check_jobs_are_rows(body: &[SheetRow]) -> Result<(), Fault> {
    if has_row_named(body, &["time", "duration"]) && has_row_named(body, &["due", "deadline"]) {
        let cause = "the jobs seem to be columns. Write a row for each: name, time, due, weight.";
        return Err(on_line(body[0].line, cause));
    }
    Ok(())
}

fn has_row_named(body: &[SheetRow], names: &[&str]) -> bool {
    body.iter().any(|row| is_one_of(&row.cells[0].text, names))
}

/// Which column holds what.
struct JobColumns {
    name: Option<usize>,
    time: usize,
    due: usize,
    weight: Option<usize>,
    /// The most cells that a row may have.
    width: usize,
}

impl JobColumns {
    fn by_heading(
        heading: &SheetRow,
        first_job: &SheetRow,
        remarks: &mut Remarks,
    ) -> Result<Self, Fault> {
        // The headings `due time` and `cost in days` have a word for a time in them, so the column
        // of times is looked for last.
        let due = heading
            .find_column(DUE, &[])
            .ok_or_else(|| no_column(heading, "due"))?;
        let mut taken = vec![due];
        let weight = heading.find_column(WEIGHT, &taken);
        taken.extend(weight);
        let time = heading
            .find_column(TIME, &taken)
            .ok_or_else(|| no_column(heading, "time"))?;
        taken.push(time);
        check_same_unit(heading, time, due)?;

        let width = heading.width();
        let others: Vec<usize> = (0..width).filter(|column| !taken.contains(column)).collect();
        let likely_name = others
            .iter()
            .copied()
            .find(|&column| column == 0 || first_job.has_word_in(column));
        let name = heading.find_column(NAME, &taken).or(likely_name);
        for column in others {
            if Some(column) != name {
                let title = quote(&heading.cells[column].text);
                remarks.doubts.push(format!("The column {title} is not used."));
            }
        }
        Ok(Self { name, time, due, weight, width })
    }

    /// The columns of a table with no heading. It may leave out the names and the weights.
    fn in_usual_order(first_job: &SheetRow, remarks: &mut Remarks) -> Result<Self, Fault> {
        let width = first_job.width();
        // A job has at most three numbers, so the first of four is its name.
        let has_names = first_job.is_named() || width == 4;
        let (name, time, weight, order) = match (has_names, width) {
            (false, 2) => (None, 0, None, "time, due"),
            (false, 3) => (None, 0, Some(2), "time, due, weight"),
            (true, 3) => (Some(0), 1, None, "name, time, due"),
            (true, 4) => (Some(0), 1, Some(3), "name, time, due, weight"),
            _ => {
                let found = count(width, "cell");
                let cause = format!("this row has {found}. Write name, time, due, weight.");
                return Err(on_line(first_job.line, cause));
            }
        };
        let doubt = format!("There is no heading, so the columns are taken as {order}.");
        remarks.doubts.push(doubt);
        Ok(Self { name, time, due: time + 1, weight, width })
    }

    /// The time, the due time and the weight of the job in this row.
    fn numbers_in(&self, row: &SheetRow) -> Result<[BigRational; 3], Fault> {
        let found = row.width();
        if found > self.width || found <= self.time.max(self.due) {
            return Err(wrong_width(row.line, found, "a job", self.width));
        }
        let weight = match self.weight {
            Some(column) if row.non_blank(column).is_some() => non_negative(row, column, "weight")?,
            _ => BigRational::one(),
        };
        let time = non_negative(row, self.time, "time")?;
        let due = row.cells[self.due].require_number(row.line)?.clone();
        Ok([time, due, weight])
    }
}

fn no_column(heading: &SheetRow, word: &str) -> Fault {
    let cause = format!("no column is headed “{word}”. Write name, time, due, weight.");
    on_line(heading.line, cause)
}

/// The number in this column of the row. A message calls it `what`.
fn non_negative(row: &SheetRow, column: usize, what: &str) -> Result<BigRational, Fault> {
    let cell = &row.cells[column];
    let number = cell.require_number(row.line)?;
    if number.is_negative() {
        return Err(on_line(row.line, format!("the {what} {} is below 0.", cell.text)));
    }
    Ok(number.clone())
}

fn check_same_unit(heading: &SheetRow, time: usize, due: usize) -> Result<(), Fault> {
    let time_title = &heading.cells[time].text;
    let due_title = &heading.cells[due].text;
    if let Some(time_unit) = unit_in(time_title)
        && let Some(due_unit) = unit_in(due_title)
        && time_unit != due_unit
    {
        return Err(on_line(heading.line, different_units(time_title, due_title)));
    }
    Ok(())
}

/// The unit that a column's title names, as `time (h)` and `due_days` do.
fn unit_in(title: &str) -> Option<Unit> {
    // A letter alone is a symbol: `d` stands for "due", not for "days".
    if title.len() <= 1 {
        return None;
    }
    words_of(title).filter_map(|word| Unit::named(&word)).last()
}
