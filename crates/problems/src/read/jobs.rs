//! Rows of `name, time, due, weight`.

use num_rational::BigRational;
use num_traits::{One, Signed};

use super::cell::{different_units, filled, shared_unit_fact};
use super::fault::on_line;
use super::number::not_a_number;
use super::sheet::{Sheet, SheetRow, titles_fact, words_of};
use super::unit::Unit;
use crate::Fault;
use crate::exact::NumberStyle;
use crate::output::Remarks;
use crate::words::{count, quote};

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

struct Columns {
    name: Option<usize>,
    time: usize,
    due: usize,
    weight: Option<usize>,
    width: usize,
}

pub(crate) fn read(text: &str) -> Result<Jobs, Fault> {
    let mut sheet = Sheet::read(text)?;
    sheet.take_stated_size();
    let Sheet { mut headings, body, mut remarks, .. } = sheet;
    let is_named = |words: &[&str]| {
        body.iter()
            .any(|row| words[..2].contains(&&*row.cells[0].text.to_lowercase()))
    };
    if is_named(TIME) && is_named(DUE) {
        let cause = "the jobs seem to be columns. Write a row for each: name, time, due, weight.";
        return Err(on_line(body[0].line, cause));
    }
    let heading = headings.pop_if(|heading| filled(&heading.cells).len() > 1);
    remarks.facts.extend(titles_fact(&headings));
    let columns = match &heading {
        Some(heading) => Columns::under(heading, &body[0], &mut remarks)?,
        None => Columns::in_order(&body[0], &mut remarks)?,
    };
    if columns.weight.is_none() {
        remarks.facts.push("There are no weights, so each is 1.".into());
    }
    let numbers = body
        .iter()
        .map(|row| columns.numbers(row))
        .collect::<Result<_, _>>()?;
    let times = body
        .iter()
        .flat_map(|row| [columns.time, columns.due].map(|i| (row.line, &row.cells[i])));
    remarks.facts.extend(shared_unit_fact(times)?);
    let name = |(position, row): (usize, &SheetRow)| {
        let name = columns
            .name
            .and_then(|i| row.cells.get(i))
            .filter(|cell| !cell.is_blank());
        name.map_or_else(|| position.to_string(), |cell| cell.text.clone())
    };
    let cells = body
        .iter()
        .flat_map(|row| &row.cells)
        .filter(|cell| cell.number().is_some());
    let style = NumberStyle::of(cells.map(|cell| cell.text.as_str()));
    Ok(Jobs {
        names: (1..).zip(&body).map(name).collect(),
        numbers,
        style,
        remarks,
    })
}

impl Columns {
    fn under(heading: &SheetRow, first: &SheetRow, remarks: &mut Remarks) -> Result<Self, Fault> {
        let missing = |word| {
            let cause = format!("no column is headed “{word}”. Write name, time, due, weight.");
            on_line(heading.line, cause)
        };
        // `due time` and `fine per day` are not times, so they are taken first.
        let due = heading.find_column(DUE, &[]).ok_or_else(|| missing("due"))?;
        let weight = heading.find_column(WEIGHT, &[due]);
        let mut taken = Vec::from_iter([due].into_iter().chain(weight));
        let time = heading.find_column(TIME, &taken).ok_or_else(|| missing("time"))?;
        taken.push(time);
        let [one, other] = [time, due].map(|column| &heading.cells[column].text);
        if unit_in(one)
            .zip(unit_in(other))
            .is_some_and(|(one, other)| one != other)
        {
            return Err(on_line(heading.line, different_units(one, other)));
        }
        let width = filled(&heading.cells).len();
        let others = (0..width).filter(|column| !taken.contains(column));
        let names = |&i: &usize| i == 0 || first.cells.get(i).is_some_and(|cell| cell.is_word());
        let name = heading.find_column(NAME, &taken).or(others.clone().find(names));
        let unused = others.filter(|&column| Some(column) != name);
        remarks.doubts.extend(
            unused.map(|i| format!("The column {} is not used.", quote(&heading.cells[i].text))),
        );
        Ok(Self { name, time, due, weight, width })
    }

    fn in_order(first: &SheetRow, remarks: &mut Remarks) -> Result<Self, Fault> {
        let width = filled(&first.cells).len();
        let time = usize::from(first.is_named() || width == 4);
        if !(2..=3).contains(&(width - time)) {
            let found = count(width, "cell");
            return Err(on_line(
                first.line,
                format!("this row has {found}. Write name, time, due, weight."),
            ));
        }
        let order = ["name", "time", "due", "weight"][1 - time..][..width].join(", ");
        remarks
            .doubts
            .push(format!("There is no heading, so the columns are taken as {order}."));
        let weight = Some(time + 2).filter(|&weight| weight < width);
        Ok(Self {
            name: time.checked_sub(1),
            time,
            due: time + 1,
            weight,
            width,
        })
    }

    fn numbers(&self, row: &SheetRow) -> Result<[BigRational; 3], Fault> {
        let found = filled(&row.cells).len();
        if found > self.width || found <= self.time.max(self.due) {
            let cause =
                format!("this row has {}, where a job has {}.", count(found, "cell"), self.width);
            return Err(on_line(row.line, cause));
        }
        let number = |column: usize| {
            let cell = &row.cells[column];
            cell.number()
                .cloned()
                .ok_or_else(|| on_line(row.line, not_a_number(&cell.text)))
        };
        let amount = |column: usize, what: &str| match number(column)? {
            amount if amount.is_negative() => {
                Err(on_line(row.line, format!("the {what} {} is below 0.", row.cells[column].text)))
            }
            amount => Ok(amount),
        };
        let weight = self
            .weight
            .filter(|&i| row.cells.get(i).is_some_and(|cell| !cell.is_blank()));
        let weight = weight.map_or(Ok(BigRational::one()), |column| amount(column, "weight"))?;
        Ok([amount(self.time, "time")?, number(self.due)?, weight])
    }
}

/// As in `time (h)` or `due_days`. A letter alone is a symbol, such as `d` for due.
fn unit_in(heading: &str) -> Option<Unit> {
    words_of(heading)
        .filter(|_| heading.len() > 1)
        .filter_map(|word| Unit::named(&word))
        .last()
}
