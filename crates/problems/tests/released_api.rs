//! A program written against release 59126eb, with every public item.
//! It may grow, but what it asserts never changes.

use std::fmt::Debug;

use sublists_problems::{
    About, Answer, Example, Fault, Field, Format, Input, Source, about, catalogue, decode, list,
    solve,
};

#[test]
fn an_input_is_a_struct_literal_and_is_solved() -> Result<(), Box<dyn std::error::Error>> {
    let input = Input {
        problem: "tsp".into(),
        xs: String::new(),
        text: decode(b"0 0\n3 4\n9 9")?,
        script: String::new(),
        format: Some(Format::Points),
        first: Some(2),
    };
    let Answer { value, witness, .. } = solve(&input)?;
    assert_eq!((value, witness), (String::from("10"), Some(vec![0usize, 1])));
    Ok(())
}

#[test]
fn the_catalogue_has_every_problem() {
    let all: &'static [&'static About] = catalogue();
    let ids = "letters assignment tsp permanent determinant orders shapley lcs sumfree custom";
    for wanted in ids.split(' ') {
        let found @ &About {
            id,
            name,
            story,
            f,
            g,
            caveat,
            source,
            help,
            examples,
            ..
        } = about(wanted).unwrap();
        let Example { name: title, xs, text, script, .. } = examples[0];
        let _: [&'static str; 11] = [id, name, story, f, g, caveat, help, title, xs, text, script];
        let expected = match id {
            "letters" | "sumfree" => Source::List,
            "custom" => Source::Script,
            _ => Source::Text,
        };
        assert_eq!((id, source, all.contains(&found)), (wanted, expected, true));
    }
}

#[test]
fn a_fault_names_its_place() {
    let input = Input {
        problem: "permanent".into(),
        text: "1 2\n3".into(),
        ..Input::default()
    };
    let Fault { message, field, line, offer_first, .. } = solve(&input).unwrap_err();
    assert!(message.contains("Line 2"));
    assert_eq!((field, line, offer_first), (Some(Field::Text), Some(2usize), None::<usize>));
    assert_eq!(Fault::new("No.").about(Field::List).to_string(), "No.");
    assert_eq!(Fault::default().about(Field::Script).field, Some(Field::Script));
    assert!(Fault::from(sublists::Error::EmptyList).message.contains("empty"));
}

#[test]
fn lists_split_and_join() {
    assert_eq!(list::split("New York, Oslo"), ["New York", "Oslo"]);
    assert_eq!(list::join(&["a", "b"]), "ab");
}

#[test]
fn types_keep_their_traits_and_their_serialised_form() {
    fn value<T: Clone + Debug + Eq + Send + Sync>() {}
    fn small<T: Copy + Debug + Eq + Send + Sync>() {}
    fn fixed<T: Debug + Eq + Send + Sync>() {}
    _ = (value::<Input>, value::<Answer>, value::<Fault>, fixed::<About>, fixed::<Example>);
    _ = (small::<Source>, small::<Format>, small::<Field>);

    let text = r#"[
        {"problem":"","xs":"","text":"","script":"","format":"matrix","first":null},
        {"message":"No.","field":"List","line":null,"offer_first":null}
    ]"#;
    let input = Input { format: Some(Format::Matrix), ..Input::default() };
    assert_eq!(
        serde_json::from_str(text).ok(),
        Some((input, Fault::new("No.").about(Field::List)))
    );
}
