mod common;

use common::{Page, assert_refused, input, matrix_text, script};
use sublists_problems::{Input, MAX_INPUT_BYTES, decode, solve};

#[test]
fn one_element_too_many() {
    assert_refused(&input("letters", &"a".repeat(33)), None, "the limit is 32");
    assert_refused(&input("assignment", &matrix_text(33, |_, _| 1)), None, "the limit is 32");
    assert_refused(&script(&"a".repeat(21), ""), None, "the limit for scripts is 20");
    let fault = Page::new(input("letters", &"a".repeat(21))).try_table().unwrap_err();
    assert!(fault.message.contains("is 20") && fault.message.contains("Solve view"));
    assert_eq!(Page::new(input("letters", &"a".repeat(20))).level(10).len(), 184_756);
}

#[test]
fn a_level_of_huge_values() {
    let page = Page::new(input("letters", &("a".repeat(50_000) + ",").repeat(12)));
    let fault = page.values().unwrap().level(6).unwrap_err();
    assert!(fault.message.contains("limit of 128 MiB"));
}

#[test]
fn a_huge_file() {
    let text = "1".repeat(MAX_INPUT_BYTES + 1);
    let fault = decode(text.as_bytes()).unwrap_err();
    assert!(fault.message.contains("the limit is 2.0 MiB"));
    assert_refused(&input("tsp", &text), None, "the limit is 2.0 MiB");
}

#[test]
fn too_much_memory_is_known_on_reading() {
    let ones = input("permanent", &matrix_text(32, |_, _| 1));
    assert_refused(&ones, None, "needs 13 GiB of memory; the limit is 3.0 GiB");
    let reading = Page::new(ones.clone()).reading();
    assert_eq!((&*reading.memory, reading.refusal), ("13 GiB", solve(&ones).err()));
}

#[test]
fn a_long_tour_is_offered_in_part() {
    for n in [32, 33, 5000] {
        let text: String = (0..n)
            .map(|i| format!("c{i}, {}, {}\n", i * 7919 % 1000, i * i % 997))
            .collect();
        let whole = input("tsp", &text);
        assert_refused(&whole, None, &format!("There are {n} cities"));
        let first = solve(&whole).unwrap_err().offer_first;
        let part = solve(&Input { first, ..whole }).unwrap();
        assert_eq!(part.witness.map(|tour| tour.len()), first);
    }
}

fn assignment(n: usize) -> Page {
    Page::new(input("assignment", &matrix_text(n, |i, j| (i + 1) * (j + 1))))
}

#[test]
fn a_race_needs_room_for_the_bitmask_table() {
    assert!(assignment(4).reading().can_race && !assignment(29).reading().can_race);
    assert_eq!(assignment(4).race().unwrap().value, "20");
    assert!(
        assignment(29)
            .race()
            .unwrap_err()
            .message
            .contains("bitmask table needs")
    );
    assert!(Page::new(input("letters", "ab")).race().is_err());
}
