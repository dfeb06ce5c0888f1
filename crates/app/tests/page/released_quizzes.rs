//! A result holds only answers, so a changed question would silently change a student's mark.
//!
//! The digests here were taken from release 0516721, and nothing regenerates them. If one differs,
//! mend the code. They cover what each question gives, its choices in their order, and its key,
//! but none of its wording.

use std::collections::HashSet;
use std::hash::Hasher;

use fnv::FnvHasher;
use itertools::Itertools;
use sublists_app::course::quiz::homework::{Assignment, MAX_COUNT};
use sublists_app::course::quiz::{Key, Question, Subject, Topic};
use sublists_problems::FullInput;

use crate::common::codes_in;

/// What the release set for one topic, in the longest quiz of each seed below `seeds`.
struct Released {
    topic: Topic,
    seeds: u32,
    /// How many different questions the topic has, counted from its rules.
    questions: usize,
    digest: u64,
}

/// A list is the start of one of three alphabets.
const ALPHABETS: usize = 3;

const RELEASED: [Released; 10] = [
    // The sublists of 3 or 4 out of 5, and of 3, 4 or 5 out of 6.
    Released {
        topic: Topic::Ingredients,
        seeds: 100,
        questions: ALPHABETS * (15 + 41),
        digest: 0xf725_06b5_2566_6295,
    },
    // `B 1 2`, and every node over 4 elements or more, in a list of 5 or of 6.
    Released {
        topic: Topic::Clause,
        seeds: 100,
        questions: ALPHABETS * (8 + 13),
        digest: 0x31a9_a09d_fe93_6e0f,
    },
    // The levels from 3 to below the top, of 5 to 8 elements.
    Released {
        topic: Topic::Spine,
        seeds: 100,
        questions: ALPHABETS * (2 + 3 + 4 + 5),
        digest: 0x19cc_2c50_4004_5f6c,
    },
    // Three functions and four sublists, on numbers that are random.
    Released {
        topic: Topic::Value,
        seeds: 100,
        questions: 3 * 4,
        digest: 0xf1f5_f9de_5abf_354f,
    },
    // The same sublists as for the ingredients.
    Released {
        topic: Topic::Place,
        seeds: 100,
        questions: ALPHABETS * (15 + 41),
        digest: 0x2722_818d_5aca_6ca9,
    },
    // Five trees, and four parts of each.
    Released {
        topic: Topic::Shape,
        seeds: 100,
        questions: ALPHABETS * 5 * 4,
        digest: 0xeda1_e932_a1e6_041e,
    },
    // `g`, or a sublist that lacks two elements or more, in a list of 4 or of 5.
    Released {
        topic: Topic::Cost,
        seeds: 100,
        questions: ALPHABETS * (11 + 26),
        digest: 0x1185_068f_1bf3_39dc,
    },
    // For each proof: its steps, the sets of wrong lines, and the places of the right one.
    Released {
        topic: Topic::Line,
        seeds: 600,
        questions: 3 * 4 + 3 * 3 + 4 * 4 + 5 * 4 * 4 + 5 * 4 * 4 + 4 * 4,
        digest: 0x1ef6_1082_6419_ec65,
    },
    // Four groups of cooks, on minutes that are random.
    Released {
        topic: Topic::Problem,
        seeds: 100,
        questions: 4,
        digest: 0x6a9b_5303_9838_3393,
    },
    Released {
        topic: Topic::Exercise,
        seeds: 3,
        questions: 6,
        digest: 0x98e8_6ce2_d726_47f1,
    },
];

/// The digest of [`mixed_quizzes`].
const MIXED_DIGEST: u64 = 0x4000_2595_df27_c163;

fn input(question: &Question) -> String {
    let FullInput { problem, xs, text, script, .. } = &question.input;
    format!("{problem}|{xs}|{text}|{script}")
}

/// What is asked about that input.
fn subject(question: &Question) -> String {
    match question.subject {
        Subject::Ingredients { tip, .. }
        | Subject::Place { tip, .. }
        | Subject::Cost(Some(tip))
        | Subject::Problem(tip) => tip.to_string(),
        Subject::Cost(None) => String::new(),
        Subject::Clause { subtree: shape, .. } | Subject::Spine(shape) => {
            format!("{},{}", shape.k(), shape.n())
        }
        Subject::Value(tip) => {
            let g = question.input.script.lines().last().unwrap();
            format!("{g} at {tip}")
        }
        Subject::Shape { tree, part } => format!("{} of {tree}", part.code()),
        Subject::Line { proof, line } => {
            let to_rewrite = &codes_in(&question.prompt)[0];
            format!("{proof} {line}: {to_rewrite}")
        }
        Subject::Exercise(exercise) => exercise.id().into(),
    }
}

fn choices_and_key(question: &Question) -> String {
    match &question.key {
        Key::Sublists(right) => right.iter().join(" "),
        Key::Numbers(right) => right.iter().join(" "),
        Key::Shape(right) => right.to_string(),
        Key::Choice { choices, right } => {
            let codes = choices.iter().flat_map(|choice| codes_in(&choice.text)).join(" | ");
            format!("{right} of {codes}")
        }
        Key::Program(exercise) => exercise.id().into(),
    }
}

fn add_to_digest(digest: &mut FnvHasher, question: &Question) {
    let topic = question.topic().id();
    let facts = [topic.into(), input(question), subject(question), choices_and_key(question)];
    digest.write(facts.join("\n").as_bytes());
}

/// What tells a question from the others of its topic, leaving out what is drawn from a range too
/// large to list.
fn variant(question: &Question) -> String {
    match question.topic() {
        Topic::Value | Topic::Problem => subject(question),
        Topic::Line => format!("{} {}", subject(question), choices_and_key(question)),
        _ => format!("{} {}", input(question), subject(question)),
    }
}

#[test]
fn each_topic_sets_every_question_as_the_release_did() {
    for Released { topic, seeds, questions, digest } in RELEASED {
        let mut found_digest = FnvHasher::default();
        let mut variants = HashSet::new();
        for seed in 0..seeds {
            let assignment = Assignment { seed, count: MAX_COUNT, topics: vec![topic] };
            for question in assignment.questions() {
                add_to_digest(&mut found_digest, &question);
                variants.insert(variant(&question));
            }
        }
        assert_eq!(found_digest.finish(), digest, "{topic:?}");
        assert_eq!(variants.len(), questions, "{topic:?}");
    }
}

/// Every set of released topics, with counts of every size and seeds from the whole range.
fn mixed_quizzes() -> impl Iterator<Item = Assignment> {
    let sets = RELEASED.map(|released| released.topic).into_iter().powerset().skip(1);
    (0_u32..).zip(sets).map(|(index, topics)| Assignment {
        seed: u32::MAX - index * 4_000_037,
        count: 1 + index as usize % MAX_COUNT,
        topics,
    })
}

/// The topics share one stream of random numbers, and each question limits what may follow it.
#[test]
fn topics_take_turns_as_they_did_in_the_release() {
    let mut digest = FnvHasher::default();
    for question in mixed_quizzes().flat_map(|assignment| assignment.questions()) {
        add_to_digest(&mut digest, &question);
    }
    assert_eq!(digest.finish(), MIXED_DIGEST);
}

#[test]
fn a_link_that_names_no_topics_or_no_count_sets_what_it_did_in_the_release() {
    let usual = Assignment::usual(7);
    assert_eq!(usual.id(), "7.10.ingredients,clause,spine,value,place,shape,cost,line,problem");
}
