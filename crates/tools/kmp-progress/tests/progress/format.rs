//! Reading, merging and exporting.

use kmp_progress::{HEADER, Record};
use pretty_assertions::assert_eq;
use rstest::rstest;

/// Never change this file. Every later version must open it.
const VERSION_1: &str = include_str!("record-version-1.jsonl");

#[test]
fn version_1_opens_whole() {
    assert_eq!(Record::parse(VERSION_1).unwrap().export(), VERSION_1);
}

#[rstest]
#[case::windows_line_ends(VERSION_1.replace('\n', "\r\n"))]
#[case::blank_lines(format!("\n{}", VERSION_1.replace('\n', " \n\n")))]
#[case::no_last_line_end(VERSION_1.trim_end().into())]
#[case::two_joined(VERSION_1.repeat(2))]
fn a_file_that_has_travelled_reads_the_same(#[case] text: String) {
    assert_eq!(Record::parse(&text).unwrap().export(), VERSION_1);
}

#[test]
fn a_merge_adds_only_what_is_missing() {
    let lines: Vec<_> = VERSION_1.split_inclusive('\n').collect();
    let own = Record::parse(&lines[..4].concat()).unwrap();
    let other = Record::parse(&[HEADER, &lines[3..].concat()].concat()).unwrap();
    let merged = Record::recover(&(own.export() + &own.lines_to_merge(&other).concat())).unwrap();
    assert_eq!(merged.export(), VERSION_1);
    assert!(merged.includes(&other) && !other.includes(&merged));
    assert_eq!(merged.lines_to_merge(&other), [""; 0]);
}

#[test]
fn a_write_that_is_cut_anywhere_costs_only_its_entry() {
    let next = VERSION_1.lines().last().unwrap().replace("37", "41");
    for cut in 0..VERSION_1.len() {
        let written = &VERSION_1[..cut];
        let whole = written.lines().skip(1).filter(|line| line.ends_with('}'));
        let record = Record::recover(&format!("{written}\n{next}\n")).unwrap();
        assert_eq!(record.count(), whole.count() + 1, "{written}");
    }
}

#[rstest]
#[case::empty("", "not an exported record")]
#[case::other_json("{\"version\":1}", "not an exported record")]
#[case::version_0(&VERSION_1.replace("\"version\":1", "\"version\":0"), "not an exported record")]
#[case::newer(&VERSION_1.replace("\"version\":1", "\"version\":2"), "newer version")]
#[case::cut_short(&VERSION_1[..VERSION_1.len() - 5], "line 11 ")]
#[case::unknown_kind(&VERSION_1.replace("attempt", "badge"), "line 4 ")]
#[case::markup(&VERSION_1.replace("search", "<b>"), "line 3 ")]
#[case::escape(&VERSION_1.replace("java", "\\u001b[2J"), "line 7 ")]
#[case::time_past_the_calendar(&VERSION_1.replace("1798880400000", "8000000000000000"), "line 2 ")]
#[case::date_past_the_calendar(&VERSION_1.replace("2027-02", "+262142-02"), "line 11 ")]
fn an_import_must_be_whole(#[case] text: &str, #[case] cause: &str) {
    let error = Record::parse(text).unwrap_err().to_string();
    assert!(error.contains(cause), "{error}");
}

#[test]
fn the_learners_own_record_is_refused_only_if_it_is_newer() {
    let damaged = Record::recover(&VERSION_1.replace("hard", "h\0")).unwrap();
    assert_eq!((damaged.count(), damaged.damaged_lines), (9, vec![8]));
    assert!(Record::recover(&VERSION_1.replace(":1}", ":2}")).is_err());
}
