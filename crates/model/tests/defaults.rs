//! What a job means where it leaves a field out.

use loadwright_model::{Container, ContainerKind, Item, Job, JobSpec, Side, Stow};
use serde::de::DeserializeOwned;
use serde_json::{Value, json};

/// An item or a container with these fields besides its name and sizes.
fn line<T: DeserializeOwned>(mut fields: Value) -> T {
    fields["id"] = json!("A");
    for side in ["length", "width", "height"] {
        fields[side] = json!(10);
    }
    serde_json::from_value(fields).unwrap()
}

fn spec(container: Value, rules: Value) -> JobSpec {
    let mut spec = JobSpec::new(vec![line(container)], vec![line(json!({}))]);
    spec.rules = serde_json::from_value(rules).unwrap();
    spec
}

#[test]
fn an_item_with_a_kind_stays_upright_unless_it_says_otherwise() {
    for (fields, vertical) in [
        (json!({}), &Side::ALL[..]),
        (json!({"kind": "carton"}), &[Side::Height]),
        (json!({"kind": "drum", "vertical": ["width"]}), &[Side::Width]),
        (json!({"kind": "crate", "vertical": ["length", "width", "height"]}), &Side::ALL),
        (json!({"kind": "pallet", "vertical": []}), &[]),
    ] {
        let item: Item = line(fields);
        assert_eq!(item.vertical, vertical);
        assert_eq!(serde_json::from_value::<Item>(json!(item)).unwrap(), item);
    }
}

#[test]
fn a_container_without_a_kind_is_known_by_its_axles_and_its_door() {
    let axle = |x: i32| json!({"x": x, "max_load": 1});
    let semi = json!({"kingpin": 1, "steering": axle(-1), "driving": axle(2), "trailer": axle(8)});
    let door = json!({"width": 9, "height": 9});
    for (fields, kind, stow) in [
        (json!({}), ContainerKind::Carton, Stow::Spread),
        (json!({"door": door}), ContainerKind::Container, Stow::Spread),
        (json!({"door": door, "axles": [axle(0), axle(8)]}), ContainerKind::Vehicle, Stow::Front),
        (json!({"semi_trailer": semi}), ContainerKind::Vehicle, Stow::Front),
        (
            json!({"semi_trailer": semi, "kind": "container"}),
            ContainerKind::Container,
            Stow::Spread,
        ),
    ] {
        let container: Container = line(fields);
        assert_eq!(container.effective_kind(), kind);
        assert_eq!(spec(json!({}), json!({})).stow(&container), stow);
        assert_eq!(spec(json!({}), json!({"stow": "front"})).stow(&container), Stow::Front);
    }
}

#[test]
fn fields_that_are_left_out_are_not_written() {
    let written = json!(spec(json!({}), json!({})));
    assert_eq!(written["rules"], json!({"min_support": 0.8}));
    assert_eq!(written["containers"][0], line::<Value>(json!({"cost": 1})));
    let item = json!({"quantity": 1, "weight": 0, "vertical": Side::ALL, "turn": true});
    assert_eq!(written["items"][0], line::<Value>(item));
}

#[test]
fn a_floor_that_carries_nothing_and_endless_spare_loads_are_refused() {
    let errors = Job::new(spec(json!({"max_line_load": 0}), json!({"spare_loads": 1001})));
    let messages: Vec<String> = errors.unwrap_err().iter().map(ToString::to_string).collect();
    assert_eq!(
        messages,
        [
            "containers[0].max_line_load: must be more than 0, but is 0",
            "rules.spare_loads: must be at most 1000"
        ]
    );
}
