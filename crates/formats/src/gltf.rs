//! Coloured boxes, cylinders and wedges as binary glTF 2.0, in metres and with `Y` up.

use loadwright_model::{Axis, ChockSide};
use serde_json::{Value, json};

/// What a solid is, within its box.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Shape {
    /// All of it.
    Box,
    /// With this axis.
    Cylinder(Axis),
    /// A chock, on this side of a cylinder with this axis.
    Wedge(Axis, ChockSide),
}

/// Something to show, in metres and on the axes of a plan.
#[derive(Clone, Debug, PartialEq)]
pub struct Solid {
    /// The name of its node.
    pub name: String,
    /// What it is.
    pub shape: Shape,
    /// Its lowest corner.
    pub low: [f32; 3],
    /// Its extent.
    pub size: [f32; 3],
    /// Red, green and blue from 0 to 1, as on a screen.
    pub colour: [f32; 3],
}

/// Viewers draw no edges, so a slight gap is what shows where one box ends.
const SHRINK: f32 = 0.995;

/// A scene with a node for each solid. They share a mesh for each shape and colour.
pub fn write(solids: &[Solid]) -> Vec<u8> {
    let mut shapes: Vec<Shape> = Vec::new();
    let mut colours: Vec<[f32; 3]> = Vec::new();
    let mut meshes: Vec<[usize; 2]> = Vec::new();
    let node = |solid: &Solid| {
        let look = [index_in(&mut shapes, solid.shape), index_in(&mut colours, solid.colour)];
        let mesh = index_in(&mut meshes, look);
        let ([x, y, z], [length, width, height]) = (
            [0, 1, 2].map(|a| solid.low[a] + solid.size[a] / 2.0),
            solid.size.map(|it| it * SHRINK),
        );
        json!({"name": solid.name, "mesh": mesh, "translation": [x, z, -y], "scale": [length, height, width]})
    };
    let nodes: Vec<Value> = solids.iter().map(node).collect();
    let material = |colour: &[f32; 3]| {
        let [red, green, blue] = colour.map(|it| it.powf(2.2));
        json!({"pbrMetallicRoughness": {"baseColorFactor": [red, green, blue, 1], "metallicFactor": 0}})
    };
    let mut buffer: Vec<u8> = Vec::new();
    let accessor = |&shape: &Shape| {
        let corners = triangles(shape);
        let offset = buffer.len();
        buffer.extend(corners.iter().flat_map(|&[x, y, z]| [x, z, -y]).flat_map(f32::to_le_bytes));
        json!({"bufferView": 0, "byteOffset": offset, "componentType": 5126, "count": corners.len(), "type": "VEC3", "min": [-0.5, -0.5, -0.5], "max": [0.5, 0.5, 0.5]})
    };
    let accessors: Vec<Value> = shapes.iter().map(accessor).collect();
    let scene = json!({
        "asset": {"version": "2.0", "generator": "Loadwright"},
        "scene": 0,
        "scenes": [{"nodes": Vec::from_iter(0..nodes.len())}],
        "nodes": nodes,
        "meshes": Vec::from_iter(meshes.iter().map(|[shape, colour]| json!({"primitives": [{"attributes": {"POSITION": shape}, "material": colour}]}))),
        "materials": Vec::from_iter(colours.iter().map(material)),
        "accessors": accessors,
        "bufferViews": [{"buffer": 0, "byteLength": buffer.len(), "byteStride": 12, "target": 34962}],
        "buffers": [{"byteLength": buffer.len()}],
    });
    let mut text = scene.to_string().into_bytes();
    text.resize(text.len().next_multiple_of(4), b' ');
    let word = |number: usize| (number as u32).to_le_bytes();
    let length = 28 + text.len() + buffer.len();
    [
        b"glTF",
        &word(2)[..],
        &word(length),
        &word(text.len()),
        b"JSON",
        &text,
        &word(buffer.len()),
        b"BIN\0",
        &buffer,
    ]
    .concat()
}

fn index_in<T: PartialEq>(known: &mut Vec<T>, value: T) -> usize {
    known.iter().position(|it| *it == value).unwrap_or_else(|| {
        known.push(value);
        known.len() - 1
    })
}

/// On the axes of a plan, in a box of size 1 around the origin, and anticlockwise from outside.
fn triangles(shape: Shape) -> Vec<[f32; 3]> {
    const SEGMENTS: u8 = 32;
    match shape {
        Shape::Box => cube(),
        Shape::Cylinder(axis) => {
            let angles =
                (0..SEGMENTS).map(|it| std::f32::consts::TAU * f32::from(it) / f32::from(SEGMENTS));
            prism(axis.index(), &Vec::from_iter(angles.map(|it| [it.cos() / 2.0, it.sin() / 2.0])))
        }
        Shape::Wedge(axis, side) => {
            let back = if side == ChockSide::Low { -0.5 } else { 0.5 };
            let section = match axis {
                Axis::Y => [[-0.5, 0.5], [-0.5, -0.5], [0.5, back]],
                _ => [[-0.5, -0.5], [0.5, -0.5], [back, 0.5]],
            };
            prism(axis.index(), &section)
        }
    }
}

/// `section` is convex, and runs anticlockwise on the two axes that follow `axis`.
fn prism(axis: usize, section: &[[f32; 2]]) -> Vec<[f32; 3]> {
    let corner = |(index, end): (usize, f32)| {
        let mut corner = [end; 3];
        [corner[(axis + 1) % 3], corner[(axis + 2) % 3]] = section[index % section.len()];
        corner
    };
    let side =
        |it| [(it, -0.5), (it + 1, -0.5), (it + 1, 0.5), (it, -0.5), (it + 1, 0.5), (it, 0.5)];
    let ends = |it| [(0, 0.5), (it, 0.5), (it + 1, 0.5), (0, -0.5), (it + 1, -0.5), (it, -0.5)];
    let sides = (0..section.len()).flat_map(side);
    sides.chain((1..section.len() - 1).flat_map(ends)).map(corner).collect()
}

fn cube() -> Vec<[f32; 3]> {
    let square = [(-0.5, -0.5), (0.5, -0.5), (0.5, 0.5), (-0.5, -0.5), (0.5, 0.5), (-0.5, 0.5)];
    let face = |(axis, side): (usize, f32)| {
        square.map(|(u, v)| {
            let mut corner = [side / 2.0; 3];
            (corner[(axis + 1) % 3], corner[(axis + 2) % 3]) = (u * side, v);
            corner
        })
    };
    (0..3).flat_map(|axis| [(axis, 1.0), (axis, -1.0)]).flat_map(face).collect()
}

#[cfg(test)]
mod tests {
    use super::*;

    /// It is negative if the triangles face inwards.
    fn volume(shape: Shape) -> f32 {
        let cone = |it: &[[f32; 3]]| {
            let term = |a: usize| {
                let [b, c] = [(a + 1) % 3, (a + 2) % 3];
                it[0][a] * (it[1][b] * it[2][c] - it[1][c] * it[2][b])
            };
            (0..3).map(term).sum::<f32>() / 6.0
        };
        triangles(shape).chunks(3).map(cone).sum()
    }

    #[test]
    fn cylinders_and_wedges_are_closed_and_face_outwards() {
        for axis in Axis::ALL {
            assert!((volume(Shape::Cylinder(axis)) - 0.78).abs() < 0.01);
            for side in ChockSide::ALL {
                assert!((volume(Shape::Wedge(axis, side)) - 0.5).abs() < 0.001);
            }
        }
    }
}
