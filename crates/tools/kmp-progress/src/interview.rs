//! The date of an interview. Every card that has been studied comes up once more in the week before it.

use anyhow::{Context, Result, ensure};
use chrono::{Datelike, NaiveDate, TimeDelta};
use kmp_messages::message;

use crate::entry::{Entry, Event, YEARS};
use crate::history::{Review, SITTING};
use crate::record::Record;
use crate::schedule::start_of;
use crate::{Now, Time};

const LAST_WEEK: TimeDelta = TimeDelta::weeks(1);
/// All is due this long before the interview's day begins.
const MARGIN: TimeDelta = TimeDelta::days(1);
/// The year comes first, so that day and month cannot be confused.
const DATE_FORMATS: [&str; 4] = ["%Y-%m-%d", "%Y/%m/%d", "%Y.%m.%d", "%Y年%m月%d日"];
/// What is typed to take the date back.
const NO_DATE: &str = "none";

pub(crate) struct Interview {
    pub(crate) date: NaiveDate,
    /// The start of the last week, or of as much as was left when the date was given.
    first_due: Time,
    last_due: Time,
}

impl Interview {
    /// `None` if there is no date, or it has passed.
    pub(crate) fn of(record: &Record, now: Now) -> Option<Self> {
        let (_, date) = settings(record).next()?;
        // Giving the same date again does not start the week again.
        let (given, _) = settings(record)
            .take_while(|&(_, other)| other == date)
            .last()?;
        let date = date.filter(|&date| date >= now.date_naive())?;
        let start = start_of(date, now);
        // A date that seems to be given later than now was given by a clock that was wrong.
        let given = Some(given).filter(|&given| given <= now);
        let first_due = given.unwrap_or_default().max(start - LAST_WEEK);
        Some(Self {
            date,
            first_due,
            last_due: first_due.max(start - MARGIN),
        })
    }

    /// When a card must come up, unless it has done so. The `count` cards are spread over the
    /// week, and this is the one at `index`.
    pub(crate) fn due(&self, reviews: &[Review], index: usize, count: usize) -> Option<Time> {
        let (first, last) = (reviews.first()?, reviews.last()?);
        // Meeting a card for the first time is not meeting it again.
        let again_from = match first.start < self.first_due {
            true => self.first_due,
            false => first.start + SITTING,
        };
        let spread =
            self.first_due + (self.last_due - self.first_due) / count as i32 * index as i32;
        (last.end < again_from).then_some(spread.max(again_from))
    }
}

/// The entry that sets the date to what was typed.
pub fn interview_entry(record: &Record, typed: &str, now: Now, random: u32) -> Result<Entry> {
    let date = match typed.trim() {
        NO_DATE => None,
        typed => Some(parse_date(typed, now)?),
    };
    // It must sort after the one before, even if the clock has gone back since.
    let earliest = settings(record)
        .next()
        .map(|(time, _)| time + TimeDelta::milliseconds(1));
    let time = now.to_utc().max(earliest.unwrap_or_default());
    ensure!(YEARS.contains(&time.year()), message!(interview_is_stuck));
    Ok(Entry::new(Event::Interview { date }, time.into(), random))
}

fn parse_date(typed: &str, now: Now) -> Result<NaiveDate> {
    let today = now.date_naive();
    let starts_with_a_year = typed.bytes().take_while(u8::is_ascii_digit).count() == 4;
    let date = DATE_FORMATS
        .iter()
        .find_map(|format| NaiveDate::parse_from_str(typed, format).ok())
        .filter(|_| starts_with_a_year)
        .with_context(|| message!(interview_is_no_date, today))?;
    ensure!(date >= today, message!(interview_has_passed, date, today));
    Ok(date)
}

/// Each date with the time when it was given, the latest first.
fn settings(record: &Record) -> impl Iterator<Item = (Time, Option<NaiveDate>)> {
    record
        .entries
        .iter()
        .rev()
        .filter_map(|entry| match entry.event {
            Event::Interview { date } => Some((entry.time, date)),
            _ => None,
        })
}
