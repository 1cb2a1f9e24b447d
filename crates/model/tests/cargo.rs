//! Cylinders, nesting and limits: how they are read, written and refused.

use loadwright_model::{
    Amount, Axis, ChockSide, Container, Field, FieldValue, Item, Job, JobSpec, Length, Load,
    Placement, Record, Side,
};
use serde_json::{Value, json};

fn item(mut fields: Value) -> Result<Item, String> {
    fields["id"] = json!("A");
    fields["height"] = json!(30);
    serde_json::from_value(fields).map_err(|error| error.to_string())
}

fn spec(item: Item, limits: Value) -> JobSpec {
    let mut container = Container::new("box", [Length::whole(1000); 3]);
    container.limits = serde_json::from_value(limits).unwrap();
    JobSpec::new(vec![container], vec![item])
}

fn faults(item: Item, limits: Value) -> Vec<String> {
    Job::new(spec(item, limits)).err().iter().flatten().map(ToString::to_string).collect()
}

#[test]
fn a_cylinder_stands_by_default_and_is_written_without_length_and_width() {
    let drum = item(json!({"diameter": 20})).unwrap();
    assert_eq!(drum, Item::cylinder("A", Length::whole(20), Length::whole(30)));
    assert_eq!(drum.size(), [20, 20, 30].map(Length::whole));
    assert!((drum.volume() - 9424.778).abs() < 1e-3);

    let pipe = item(json!({"diameter": 20, "vertical": ["diameter"]})).unwrap();
    assert_eq!(pipe.vertical, [Side::Length]);
    let written = json!({"id": "A", "diameter": 20, "height": 30, "quantity": 1, "weight": 0,
        "vertical": ["diameter"], "turn": true});
    assert_eq!(json!(pipe), written);
}

#[test]
fn the_sizes_of_a_box_and_of_a_cylinder_do_not_mix() {
    for (fields, message) in [
        (json!({"diameter": 1, "width": 1}), "`width` cannot be given together with `diameter`"),
        (json!({"width": 1}), "missing field `length`"),
        (
            json!({"diameter": 1, "vertical": ["length"]}),
            "`vertical` of a cylinder may hold only `height` and `diameter`",
        ),
        (
            json!({"length": 1, "width": 1, "vertical": ["diameter"]}),
            "`vertical` has `diameter`, but the item has none",
        ),
    ] {
        assert_eq!(item(fields).unwrap_err(), message);
    }
    let mut oval = item(json!({"diameter": 20})).unwrap();
    oval.width = Length::whole(21);
    assert_eq!(faults(oval, json!({})), ["items[0].width: must equal the `diameter`"]);
}

#[test]
fn each_fault_of_an_item_names_its_field() {
    let part = json!([{"length": 1, "width": 1, "height": 1}]);
    for (mut fields, message) in [
        (json!({"diameter": 0}), "diameter: must be more than 0, but is 0"),
        (json!({"parts": part}), "diameter: cannot be given together with `parts`"),
        (json!({"nested_height": 0}), "nested_height: must be more than 0, but is 0"),
        (json!({"nested_height": 30}), "nested_height: must be less than 30"),
        (json!({"stack_group": " "}), "stack_group: must not be empty"),
        (
            json!({"amounts": {"cells": -1}}),
            "amounts: the amount of \"cells\" must not be negative",
        ),
        (
            json!({"amounts": {"pieces": 2}}),
            "amounts: cannot state `pieces`, which counts every piece once",
        ),
    ] {
        fields.as_object_mut().unwrap().entry("diameter").or_insert(json!(20));
        assert_eq!(faults(item(fields).unwrap(), json!({})), [format!("items[0].{message}")]);
    }
}

#[test]
fn a_limit_needs_an_item_with_its_name_and_a_job_has_at_most_eight() {
    let cell = || item(json!({"diameter": 20, "amounts": {"cells": 1}})).unwrap();
    assert_eq!(faults(cell(), json!({"cells": 0, "pieces": 4})), [""; 0]);
    assert_eq!(
        faults(cell(), json!({"cels": 2})),
        ["containers[0].limits: no item has \"cels\" among its `amounts`; check the spelling"]
    );
    let named = |count: u8| {
        let amounts = Value::from_iter((0..count).map(|it| (it.to_string(), 1)));
        faults(item(json!({"diameter": 20, "amounts": amounts})).unwrap(), amounts)
    };
    assert_eq!(named(8), [""; 0]);
    assert_eq!(
        named(9),
        ["containers[0].limits: the containers' limits have more than 8 different names"]
    );
}

#[test]
fn amounts_are_one_text_as_a_field() {
    let text = |text: &str| FieldValue::Text(text.to_owned());
    let mut item = item(json!({"diameter": 20})).unwrap();
    assert!(item.set(Field::Amounts, text(" points 2,5;class 9  1; ")));
    assert_eq!(item.amount("class 9"), Amount::whole(1));
    assert_eq!(item.get(Field::Amounts), Some(text("class 9 1; points 2.5")));
    for bad in ["cells", "cells many", "cells 1; cells 2", "value 1,000", "cells 0.0000001"] {
        assert!(!item.set(Field::Amounts, text(bad)), "{bad}");
    }
}

#[test]
fn a_long_pipe_at_a_wall_gets_two_chocks_under_its_other_side() {
    let job = spec(item(json!({"diameter": 20})).unwrap(), json!({}));
    let mut pipe = Placement::new("A", [Length::ZERO; 3], [800, 120, 120].map(Length::whole));
    pipe.axis = Some(Axis::X);
    let load = Load::new("box", vec![pipe]).with_chocks(&job, &job.containers[0]);
    assert!(load.chocks.iter().all(|it| it.axis == Axis::X && it.side == ChockSide::High));
    let at = |x| [[x, 87, 0], [30, 18, 20]].map(|it| it.map(Length::whole));
    assert_eq!(load.chocks.iter().map(|it| it.bounds()).collect::<Vec<_>>(), [at(185), at(585)]);
    assert_eq!(load.clone().with_chocks(&job, &job.containers[0]), load);
}
