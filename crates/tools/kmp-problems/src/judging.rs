//! What the judge asks a problem about inputs.

use kmp_messages::{Message, id};
use kmp_values::{Parameter, Type, Value};

use crate::cases::{
    COLLISIONS, CONSTANTS, Case, Clues, FAMILIES, Family, LENGTHS, NUMBERS, Suite, WORST,
};
use crate::hashes::{Hash, Hashes};
use crate::problem::Problem;

/// A worst case at this share of a very large limit still stops most quadratic solutions. One that
/// passes is seen to grow, and then gets the case at the limit.
const SMALLER_WORST_DIVISOR: usize = 4;
/// Every family is a case at this size, which every problem allows.
const CHECKED_SIZE: usize = 100;

impl Problem {
    /// Whether an input is within the problem's limits.
    pub fn allows(&self, input: &[Value]) -> bool {
        let relation = self.cases.relation;
        self.signature.allows(input) && relation.is_none_or(|(_, holds)| holds(input))
    }

    /// Whether an input has an answer, and can be put in a [`Case`], even if it is outside the limits.
    pub fn can_run(&self, input: &[Value]) -> bool {
        let fits_a_line = |(parameter, value): (&Parameter, &Value)| match parameter.kind {
            Type::Text => value.bytes().iter().all(u8::is_ascii_graphic),
            Type::LinkedList | Type::Tree => value.size() > 0,
            _ => true,
        };
        let mut values = self.signature.parameters.iter().zip(input);
        values.all(fits_a_line) && (self.check)(input).is_ok()
    }

    pub fn case(&self, input: &[Value], group: Message) -> Case {
        Case {
            line: Case::line_of(input),
            expected: self.solve(input),
            group,
        }
    }

    /// Shortest first.
    pub fn cases(&self, clues: &Clues, own: &[Vec<Value>]) -> Vec<Case> {
        self.collect(&clues.hashes, |suite| {
            suite.group = id::group_own_cases;
            own.iter().for_each(|input| suite.add_values(input));
            suite.group = id::group_examples;
            self.examples().for_each(|input| suite.add_values(&input));
            (self.cases.add)(suite);
            self.add_from_clues(suite, clues);
            self.add_families(suite);
        })
    }

    /// Whether `clues` may give a case that `earlier` did not. It errs towards yes.
    pub fn gets_more_cases(&self, clues: &Clues, earlier: &Clues) -> bool {
        let (longest, values) = (self.signature.longest(), earlier.values());
        let mut kinds = self
            .signature
            .parameters
            .iter()
            .map(|parameter| parameter.kind);
        let takes_numbers =
            kinds.any(|kind| matches!(kind, Type::List | Type::LinkedList | Type::Tree));
        clues.hashes.candidates() != earlier.hashes.candidates()
            || !clues
                .words(&self.signature)
                .is_subset(&earlier.words(&self.signature))
            || !clues.lengths(longest).is_subset(&earlier.lengths(longest))
            || (takes_numbers && clues.values().iter().any(|value| !values.contains(value)))
    }

    /// Cases that are made to fool a solution which trusts just these hashes together.
    pub fn cases_that_fool(&self, hashes: &[Hash]) -> Vec<Case> {
        self.collect(&Hashes::exactly(hashes), self.cases.add_collisions)
    }

    /// The few families that the usual slow solutions find hardest.
    pub fn worst_cases(&self) -> Vec<Family> {
        let worst = self.cases.worst;
        let nth = |index| Family::new(move |size| worst(size).swap_remove(index));
        (0..worst(CHECKED_SIZE).len()).map(nth).collect()
    }

    /// The worst cases, and then all the families that problems share.
    pub fn families(&self) -> Vec<Family> {
        [self.worst_cases(), (self.cases.families)()].concat()
    }

    /// The largest member of a family.
    pub fn case_at_the_limit(&self, family: &Family) -> Case {
        self.case(&family.at(self.signature.longest()), id::group_slowest)
    }

    /// The greater of the two sizes at which a solution is timed.
    pub fn timed_size(&self) -> usize {
        self.cases.timed_size
    }

    pub fn time_limit_multiplier(&self) -> u32 {
        self.cases.time_limit_multiplier
    }

    /// After a piece has been cut from an input, restores what its values owe each other.
    pub fn refit(&self, input: &mut [Value]) {
        (self.cases.refit)(input);
    }

    fn collect(&self, hashes: &Hashes, add: impl FnOnce(&mut Suite)) -> Vec<Case> {
        let allows = |input: &[Value]| self.allows(input);
        let mut suite = Suite::new(&self.signature, &allows, hashes);
        add(&mut suite);
        suite.finish(|input| self.solve(input))
    }

    fn add_from_clues(&self, suite: &mut Suite, clues: &Clues) {
        suite.group = CONSTANTS;
        for mut input in suite.respelt(&clues.words(&self.signature)) {
            self.refit(&mut input);
            suite.add_values(&input);
        }
        suite.group = NUMBERS;
        (self.cases.add_numbers)(suite, &clues.values());
        suite.group = LENGTHS;
        for len in clues.lengths(suite.longest()) {
            (self.cases.add_length)(suite, len);
        }
        suite.group = COLLISIONS;
        (self.cases.add_collisions)(suite);
    }

    fn add_families(&self, suite: &mut Suite) {
        suite.group = WORST;
        let (longest, at_the_limit) = (suite.longest(), self.cases.worst_at_the_limit);
        let greatest = (self.cases.worst)(longest).into_iter().take(at_the_limit);
        let smaller = (self.cases.worst)(longest / SMALLER_WORST_DIVISOR);
        for input in greatest.chain(smaller.into_iter().skip(at_the_limit)) {
            suite.add_values(&input);
        }
        suite.group = FAMILIES;
        for family in (self.cases.families)() {
            suite.add_values(&family.at(CHECKED_SIZE));
        }
    }
}
