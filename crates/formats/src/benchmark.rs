//! The text format of the Bischoff-Ratcliff and Ivancic benchmarks, and lists of pallet layers
//! and of floors for circles.
//!
//! The number of jobs; then per job the lines `id [seed]`, `L W H` and the number of types, and
//! per type `id l fl w fw h fh quantity`. A flag of 1 lets that side point up.

use crate::{ReadError, text};
use loadwright_model::{Container, Goal, Item, Job, JobSpec, Length, Pallet, Side};
use std::ops::RangeInclusive;

/// Reads every job of a benchmark file. They have the default goal and rules.
pub fn read(bytes: &[u8]) -> Result<Vec<Job>, ReadError> {
    let text = text::decode(bytes)?;
    let mut lines = Lines { rest: text.lines(), number: 0 };
    let count = lines.next("the number of jobs", 1..=1)?[0];
    let jobs = (0..count).map(|_| job(&mut lines)).collect::<Result<_, _>>()?;
    match lines.next_text() {
        Some(_) => Err(lines.fault(format!("text goes on after the last of {count} jobs"))),
        None => Ok(jobs),
    }
}

/// Reads lines of `L,W,l,w,best` under a header: a floor, a piece, and the most that are known to
/// fit. Each is a `fill` job for one layer, with one piece more than its area has room for.
pub fn read_floors(bytes: &[u8]) -> Result<Vec<(Job, usize)>, ReadError> {
    let text = text::decode(bytes)?.replace(',', " ").replace("\r\n", "\n").replace('\r', "\n");
    let mut lines = Lines { rest: text.lines(), number: 0 };
    if lines
        .next_text()
        .is_none_or(|header| !header.split_whitespace().take(5).eq(["L", "W", "l", "w", "best"]))
    {
        return Err(lines.fault("expected the header `L,W,l,w,best`".to_owned()));
    }
    let mut floors = Vec::new();
    while lines.rest.clone().any(|line| !line.trim().is_empty()) {
        let row = lines.next("`L,W,l,w,best`", 5..=6)?;
        let mut item = Item::new("case", [row[2], row[3], 1].map(length));
        let area = |first: usize| u64::from(row[first]) * u64::from(row[first + 1]);
        item.quantity = (area(0) / area(2).max(1) + 1).try_into().unwrap_or(u32::MAX);
        item.vertical = vec![Side::Height];
        let mut spec = JobSpec::new(
            vec![Container::new("pallet", [row[0], row[1], 1].map(length))],
            vec![item],
        );
        spec.goal = Goal::Fill;
        let job =
            Job::new(spec).map_err(|errors| lines.fault(ReadError::Invalid(errors).to_string()))?;
        floors.push((job, row[4] as usize));
    }
    Ok(floors)
}

/// Reads lines of `L,W,diameter,best` under a header: a floor, a circle, and the most that are
/// known to fit. Further columns are passed over. Each is a job for one layer of drums on a pallet
/// the size of the floor.
pub fn read_circles(bytes: &[u8]) -> Result<Vec<(Job, usize)>, ReadError> {
    let text = text::decode(bytes)?.replace("\r\n", "\n").replace('\r', "\n");
    let first_four = |line: &str| line.split(',').take(4).collect::<Vec<_>>().join(" ") + "\n";
    let text: String = text.lines().map(first_four).collect();
    let mut lines = Lines { rest: text.lines(), number: 0 };
    if lines.next_text() != Some("L W diameter best") {
        return Err(lines.fault("expected the header `L,W,diameter,best`".to_owned()));
    }
    let mut floors = Vec::new();
    while lines.rest.clone().any(|line| !line.trim().is_empty()) {
        let row = lines.next("`L,W,diameter,best`", 4..=4)?;
        let mut item = Item::cylinder("drum", length(row[2]), length(1));
        item.quantity = row[3];
        let room = Container::new("room", [row[0], row[1], 2].map(length));
        let mut spec = JobSpec::new(vec![room], vec![item]);
        spec.pallet = Some(Pallet::new([row[0], row[1], 1].map(length)));
        let job =
            Job::new(spec).map_err(|errors| lines.fault(ReadError::Invalid(errors).to_string()))?;
        floors.push((job, row[3] as usize));
    }
    Ok(floors)
}

fn job(lines: &mut Lines) -> Result<Job, ReadError> {
    let id = lines.next("a job's `id [seed]`", 1..=2)?[0];
    let size = lines.next("the container's `L W H`", 3..=3)?;
    let container = Container::new("container", [0, 1, 2].map(|axis| length(size[axis])));
    let types = lines.next("the number of types", 1..=1)?[0];
    let items = (0..types).map(|_| item(lines)).collect::<Result<_, _>>()?;
    Job::new(JobSpec::new(vec![container], items)).map_err(|errors| ReadError::Malformed {
        place: format!("job {id}, which ends on line {}", lines.number),
        cause: ReadError::Invalid(errors).to_string(),
    })
}

fn item(lines: &mut Lines) -> Result<Item, ReadError> {
    let row = lines.next("a type's `id l fl w fw h fh quantity`", 8..=8)?;
    let flag = |side: Side| row[2 + 2 * side as usize];
    if Side::ALL.into_iter().any(|side| flag(side) > 1) {
        return Err(lines.fault("a flag must be 0 or 1".to_owned()));
    }
    let mut item = Item::new(row[0].to_string(), [row[1], row[3], row[5]].map(length));
    item.vertical.retain(|&side| flag(side) == 1);
    item.quantity = row[7];
    Ok(item)
}

fn length(number: u32) -> Length {
    Length::whole(number.into())
}

struct Lines<'a> {
    rest: std::str::Lines<'a>,
    number: usize,
}

impl<'a> Lines<'a> {
    fn next_text(&mut self) -> Option<&'a str> {
        self.rest.by_ref().inspect(|_| self.number += 1).find(|line| !line.trim().is_empty())
    }

    fn next(&mut self, what: &str, count: RangeInclusive<usize>) -> Result<Vec<u32>, ReadError> {
        let line =
            self.next_text().ok_or_else(|| self.fault(format!("the file ends before {what}")))?;
        let numbers: Option<Vec<u32>> =
            line.split_whitespace().map(|word| word.parse().ok()).collect();
        (numbers.filter(|numbers| count.contains(&numbers.len())))
            .ok_or_else(|| self.fault(format!("expected {what}, in whole numbers")))
    }

    fn fault(&self, cause: String) -> ReadError {
        ReadError::Malformed { place: format!("line {}", self.number), cause }
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    const FILE: &str =
        " 2\r\n 1 77\r\n 50 20 10\r\n 1\r\n 1 9 0 8 1 7 1 40\r\n\r\n2\n5 5 5\n1\n1 1 1 2 1 3 1 4\n";

    #[test]
    fn flags_say_which_sides_may_point_up() {
        let jobs = read(FILE.as_bytes()).unwrap();
        assert_eq!(jobs.len(), 2);
        assert_eq!(jobs[0].containers[0].size(), [50, 20, 10].map(length));
        let item = &jobs[0].items[0];
        assert_eq!((item.size(), item.quantity), ([9, 8, 7].map(length), 40));
        assert_eq!(item.vertical, [Side::Width, Side::Height]);
    }

    #[test]
    fn a_list_of_layers_gives_a_job_a_line() {
        let floors = read_floors(b"L,W,l,w,best,proven\r22,16,5,3,23,1\n\n").unwrap();
        let [(job, 23)] = &floors[..] else { panic!("{floors:?}") };
        assert_eq!(
            (job.containers[0].size(), job.items[0].quantity),
            ([22, 16, 1].map(length), 24)
        );
        let fault = |text: &str| read_floors(text.as_bytes()).unwrap_err().to_string();
        assert_eq!(fault("l,w,L,W,best"), "line 1: expected the header `L,W,l,w,best`");
        assert!(fault("L,W,l,w,best\n22,16,0,3,23").starts_with("line 2: items[0].length"));
    }

    #[test]
    fn a_list_of_circles_gives_a_pallet_of_drums_a_line() {
        let floors = read_circles(b"L,W,diameter,best,source\r\n80,70,14,28,a book\n").unwrap();
        let [(job, 28)] = &floors[..] else { panic!("{floors:?}") };
        assert_eq!(job.items[0].diameter, Some(length(14)));
        assert_eq!(job.pallet.as_ref().unwrap().area(), [80, 70].map(length));
        let fault = read_circles(b"L,W,l,w,best").unwrap_err().to_string();
        assert_eq!(fault, "line 1: expected the header `L,W,diameter,best`");
    }

    #[test]
    fn a_fault_names_its_line() {
        let fault = |from, to| read(FILE.replace(from, to).as_bytes()).unwrap_err().to_string();
        assert!(fault(" 7 1 40", " 7 40").starts_with("line 5: expected a type's"));
        assert_eq!(fault("9 0 8", "9 2 8"), "line 5: a flag must be 0 or 1");
        assert_eq!(fault(" 2\r", "3\r"), "line 10: the file ends before a job's `id [seed]`");
        assert_eq!(fault(" 2\r", "1\r"), "line 7: text goes on after the last of 1 jobs");
        assert!(
            fault("50 20", "50 0").contains("line 5: containers[0].width: must be more than 0")
        );
    }
}
