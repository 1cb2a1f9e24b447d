//! Finds everything that is wrong with a job, each fault with its place.

use crate::{
    Amounts, Axle, Container, Decimal, Fault, Field, Goal, Item, JobError, JobSpec, Length, PIECES,
    Pallet, Part, Place, Side, Weight, limits,
};
use std::collections::HashSet;

const PALLET_SIZES: [Field; 3] = [Field::Length, Field::Width, Field::DeckHeight];

#[derive(Default)]
struct Errors(Vec<JobError>);

impl Errors {
    fn add(&mut self, place: Place, fault: Fault) {
        self.0.push(JobError { place, fault });
    }

    fn list(&mut self, place: Place, lines: usize, limit: u64) {
        if lines == 0 {
            self.add(place, Fault::Empty);
        } else if lines as u64 > limit {
            self.add(place, Fault::TooManyLines(limit));
        }
    }

    fn id<'a>(&mut self, place: Place, id: &'a str, seen: &mut HashSet<&'a str>) {
        if id.trim().is_empty() {
            self.add(place, Fault::Empty);
        } else if !seen.insert(id) {
            self.add(place, Fault::Duplicate(id.to_owned()));
        }
    }

    fn not_negative(&mut self, place: Place, number: Decimal, limit: i64) {
        if number.millionths() < 0 {
            self.add(place, Fault::Negative(number));
        } else if number > Decimal::whole(limit) {
            self.add(place, Fault::Above(limit));
        }
    }

    fn positive(&mut self, place: Place, number: Decimal, limit: i64) {
        if number.millionths() <= 0 {
            self.add(place, Fault::NotPositive(number));
        } else {
            self.not_negative(place, number, limit);
        }
    }

    fn sizes(&mut self, at: impl Fn(Field) -> Place, size: [Length; 3]) {
        for (field, side) in Field::SIZES.into_iter().zip(size) {
            self.positive(at(field), side.0, limits::LENGTH);
        }
    }

    fn weight(&mut self, place: Place, weight: Option<Weight>) {
        self.not_negative(place, weight.unwrap_or_default().0, limits::WEIGHT);
    }

    fn count(&mut self, place: Place, count: Option<u32>) {
        self.positive(place, Decimal::whole(count.unwrap_or(1).into()), i64::MAX);
    }

    fn below(&mut self, place: Place, length: Length, limit: Length) {
        self.not_negative(place, length.0, i64::MAX);
        if length >= limit && limit > Length::ZERO {
            self.add(place, Fault::NotBelow(limit.0));
        }
    }

    fn container(&mut self, index: usize, container: &Container) {
        let at = |field| Place::Container(index, field);
        self.sizes(at, container.size());
        self.price(index, container);
        if let Some(payload) = container.max_weight {
            self.positive(at(Field::MaxWeight), payload.0, limits::WEIGHT);
        }
        if let Some(limit) = container.max_line_load {
            self.positive(at(Field::MaxLineLoad), limit.0, limits::WEIGHT);
        }
        self.weight(at(Field::Tare), container.tare);
        if let Some(door) = container.door {
            self.positive(at(Field::DoorWidth), door.width.0, limits::LENGTH);
            self.positive(at(Field::DoorHeight), door.height.0, limits::LENGTH);
        }
        let half = Length::from_millionths(container.length.min(container.width).millionths() / 2);
        self.below(at(Field::WallClearance), container.clearance.walls, half);
        self.below(at(Field::RoofClearance), container.clearance.roof, container.height);
        self.vehicle(index, container);
        self.fixtures(index, container);
    }

    fn price(&mut self, index: usize, container: &Container) {
        let at = |field| Place::Container(index, field);
        self.not_negative(at(Field::Cost), container.cost.0, i64::MAX);
        self.not_negative(at(Field::Rate), container.rate.unwrap_or_default().0, i64::MAX);
        if let Some(divisor) = container.volumetric_divisor {
            self.positive(at(Field::VolumetricDivisor), divisor.0, i64::MAX);
            if container.rate.is_none() {
                self.add(at(Field::VolumetricDivisor), Fault::OnlyWithRate);
            }
        }
    }

    fn position(&mut self, place: Place, x: Length) {
        if x.millionths().abs() > Length::whole(limits::LENGTH).millionths() {
            self.add(place, Fault::Above(limits::LENGTH));
        }
    }

    fn axle(&mut self, index: usize, part: Part, axle: Axle) {
        let at = |field| Place::Part(index, part, field);
        self.position(at(Field::X), axle.x);
        self.weight(at(Field::EmptyLoad), Some(axle.empty_load));
        self.weight(at(Field::MaxLoad), Some(axle.max_load));
        if axle.max_load < axle.empty_load {
            self.add(at(Field::MaxLoad), Fault::NotAbove(axle.empty_load.0));
        }
    }

    fn vehicle(&mut self, index: usize, container: &Container) {
        if let Some([first, second]) = container.axles {
            self.axle(index, Part::Axle(0), first);
            self.axle(index, Part::Axle(1), second);
            if first.x == second.x {
                self.add(Place::Part(index, Part::Axle(1), Field::X), Fault::SameAxle);
            }
        }
        let Some(semi) = container.semi_trailer else { return };
        if container.axles.is_some() {
            self.add(Place::Container(index, Field::Axles), Fault::TwoVehicles);
        }
        self.position(Place::Container(index, Field::Kingpin), semi.kingpin);
        self.not_negative(
            Place::Container(index, Field::MinDrivingShare),
            semi.min_driving_share.0,
            1,
        );
        self.axle(index, Part::Steering, semi.steering);
        let followers = [
            (Part::Driving, semi.driving, semi.steering.x),
            (Part::Trailer, semi.trailer, semi.kingpin),
        ];
        for (part, axle, ahead) in followers {
            self.axle(index, part, axle);
            if axle.x <= ahead {
                self.add(Place::Part(index, part, Field::X), Fault::NotAbove(ahead.0));
            }
        }
    }

    fn fixtures(&mut self, index: usize, container: &Container) {
        let Container { obstacles, on_board, .. } = container;
        for (field, count) in
            [(Field::Obstacles, obstacles.len()), (Field::OnBoard, on_board.len())]
        {
            if count as u64 > limits::FIXTURES {
                return self
                    .add(Place::Container(index, field), Fault::TooManyLines(limits::FIXTURES));
            }
        }
        for (part, bounds) in bounds_of_fixtures(container) {
            self.within(
                |field| Place::Part(index, part, field),
                bounds,
                container.size(),
                Fault::Outside,
            );
        }
        for (number, cargo) in on_board.iter().enumerate() {
            let at = |field| Place::Part(index, Part::OnBoard(number), field);
            self.weight(at(Field::Weight), Some(cargo.weight));
            self.weight(at(Field::MaxLoad), cargo.max_load);
            self.count(at(Field::Stop), cargo.stop);
            let [corner, extent] = cargo.bounds();
            let overlaps = |[low, size]: [[Length; 3]; 2]| {
                (0..3).all(|a| low[a] < corner[a] + extent[a] && corner[a] < low[a] + size[a])
            };
            if let Some(other) =
                on_board[..number].iter().position(|other| overlaps(other.bounds()))
            {
                self.add(at(Field::X), Fault::Overlaps(other));
            }
        }
        if !on_board.is_empty() && container.available > Some(1) {
            self.add(Place::Container(index, Field::Available), Fault::Above(1));
        }
    }

    fn item(&mut self, index: usize, item: &Item) {
        let at = |field| Place::Item(index, field);
        match item.diameter {
            Some(diameter) => self.cylinder(index, item, diameter),
            None => self.sizes(at, item.size()),
        }
        self.nesting(index, item);
        self.amounts(at(Field::Amounts), &item.amounts);
        if item.amounts.contains_key(PIECES) {
            self.add(at(Field::Amounts), Fault::StatesPieces);
        }
        self.count(at(Field::Quantity), Some(item.quantity));
        self.weight(at(Field::Weight), Some(item.weight));
        self.not_negative(at(Field::Value), item.value.unwrap_or_default().0, i64::MAX);
        if item.vertical.is_empty() {
            self.add(at(Field::Vertical), Fault::Empty);
        }
        self.parts(index, item);
        self.weight(at(Field::MaxLoad), item.max_load);
        self.not_negative(
            at(Field::MaxPressure),
            item.max_pressure.unwrap_or_default().0,
            i64::MAX,
        );
        self.count(at(Field::MaxStack), item.max_stack);
        self.count(at(Field::Stop), Some(item.stop));
        self.count(at(Field::Priority), item.priority);
        let sequence = Decimal::whole(item.sequence.unwrap_or_default().into());
        self.not_negative(at(Field::Sequence), sequence, limits::SEQUENCE);
        let names = [
            (Field::Order, &item.order),
            (Field::Group, &item.group),
            (Field::StackGroup, &item.stack_group),
        ];
        for (field, name) in names {
            if name.as_ref().is_some_and(|name| name.trim().is_empty()) {
                self.add(at(field), Fault::Empty);
            }
        }
    }

    fn cylinder(&mut self, index: usize, item: &Item, diameter: Length) {
        let at = |field| Place::Item(index, field);
        self.positive(at(Field::Diameter), diameter.0, limits::LENGTH);
        self.positive(at(Field::Height), item.height.0, limits::LENGTH);
        for (field, side) in [(Field::Length, item.length), (Field::Width, item.width)] {
            if side != diameter {
                self.add(at(field), Fault::NotDiameter);
            }
        }
        if item.vertical.contains(&Side::Width) {
            self.add(at(Field::Vertical), Fault::NotASideOfCylinder);
        }
        if !item.parts.is_empty() {
            self.add(at(Field::Diameter), Fault::NotWith(Field::Parts));
        }
    }

    fn nesting(&mut self, index: usize, item: &Item) {
        let Some(rise) = item.nested_height else { return };
        let place = Place::Item(index, Field::NestedHeight);
        if rise <= Length::ZERO {
            self.add(place, Fault::NotPositive(rise.0));
        } else if !item.parts.is_empty() {
            self.add(place, Fault::NotWith(Field::Parts));
        } else {
            self.below(place, rise, item.height);
        }
    }

    fn amounts(&mut self, place: Place, amounts: &Amounts) {
        for (name, amount) in amounts {
            if name.is_empty() || name.contains(';') || name.trim() != name {
                self.add(place, Fault::BadName(name.clone()));
            } else if amount.millionths() < 0 {
                self.add(place, Fault::NegativeAmount(name.clone()));
            }
        }
    }

    fn load_limits(&mut self, spec: &JobSpec) {
        let stated = spec.items.iter().flat_map(|item| item.amounts.keys());
        let known: HashSet<&str> = stated.map(String::as_str).chain([PIECES]).collect();
        let mut names = HashSet::new();
        for (index, container) in spec.containers.iter().enumerate() {
            let place = Place::Container(index, Field::Limits);
            names.extend(container.limits.keys().map(String::as_str));
            if names.len() as u64 > limits::LIMIT_NAMES {
                return self.add(place, Fault::TooManyNames(limits::LIMIT_NAMES));
            }
            self.amounts(place, &container.limits);
            for name in container.limits.keys().filter(|name| !known.contains(name.as_str())) {
                self.add(place, Fault::UnknownAmount(name.clone()));
            }
        }
    }

    fn parts(&mut self, index: usize, item: &Item) {
        if item.parts.len() as u64 > limits::PARTS {
            return self.add(Place::Item(index, Field::Parts), Fault::TooManyLines(limits::PARTS));
        }
        for (number, part) in item.parts.iter().enumerate() {
            self.within(
                |field| Place::ItemPart(index, number, field),
                part.bounds(),
                item.size(),
                Fault::OutsideItem,
            );
        }
    }

    fn within(
        &mut self,
        at: impl Fn(Field) -> Place,
        [corner, extent]: [[Length; 3]; 2],
        size: [Length; 3],
        outside: Fault,
    ) {
        self.sizes(&at, extent);
        for (axis, field) in Field::CORNER.into_iter().enumerate() {
            if corner[axis] < Length::ZERO || corner[axis] + extent[axis] > size[axis] {
                self.add(at(field), outside.clone());
            }
        }
    }

    fn smallest(&mut self, spec: &JobSpec) {
        let (Goal::Smallest, [container, ..]) = (spec.goal, &spec.containers[..]) else {
            return self.0.extend(
                (spec.goal != Goal::Smallest && !crate::is_default(&spec.smallest))
                    .then_some(JobError { place: Place::Smallest, fault: Fault::OnlyWithSmallest }),
            );
        };
        if spec.containers.len() > 1 {
            self.add(Place::Containers, Fault::NotOne);
        }
        let at = |field| Place::Container(0, field);
        let uses = [
            (at(Field::Available), container.available.is_some_and(|count| count != 1)),
            (at(Field::Axles), container.axles.is_some()),
            (at(Field::Kingpin), container.semi_trailer.is_some()),
            (at(Field::MaxLineLoad), container.max_line_load.is_some()),
            (at(Field::Obstacles), !container.obstacles.is_empty()),
            (at(Field::OnBoard), !container.on_board.is_empty()),
            (Place::Rules(Field::MaxOffset), spec.rules.max_offset.is_some()),
            (Place::Pallet(Field::Length), spec.pallet.is_some()),
        ];
        uses.into_iter()
            .filter(|it| it.1)
            .for_each(|(place, _)| self.add(place, Fault::NotWithSmallest));
    }

    fn pallet(&mut self, pallet: &Pallet) {
        let at = Place::Pallet;
        for (field, side) in PALLET_SIZES.into_iter().zip(pallet.size()) {
            self.positive(at(field), side.0, limits::LENGTH);
        }
        self.weight(at(Field::Tare), Some(pallet.tare));
        if let Some(most) = pallet.max_weight {
            self.positive(at(Field::MaxWeight), most.0, limits::WEIGHT);
        }
        match pallet.max_height {
            Some(most) if most <= pallet.deck_height => {
                self.add(at(Field::MaxHeight), Fault::NotAbove(pallet.deck_height.0))
            }
            most => self.position(at(Field::MaxHeight), most.unwrap_or_default()),
        }
        for ((field, reach), side) in
            overhangs(pallet).into_iter().zip(pallet.size()).filter(|it| it.1 > Length::ZERO)
        {
            let half = Length::from_millionths(side.millionths() / 2);
            if reach >= half {
                self.add(at(field), Fault::NotBelow(half.0));
            } else if reach <= Length::ZERO - half {
                self.add(at(field), Fault::NotAbove((Length::ZERO - half).0));
            }
        }
        if let Some(sheet) = pallet.slip_sheet {
            self.positive(at(Field::SheetThickness), sheet.thickness.0, limits::LENGTH);
            self.weight(at(Field::SheetWeight), Some(sheet.weight));
        }
    }

    fn rules(&mut self, spec: &JobSpec) {
        let rules = &spec.rules;
        self.not_negative(Place::Rules(Field::MinSupport), rules.min_support.0, 1);
        self.not_negative(
            Place::Rules(Field::MaxOffset),
            rules.max_offset.unwrap_or_default().0,
            1,
        );
        let spare_loads = Decimal::whole(rules.spare_loads.into());
        self.not_negative(Place::Rules(Field::SpareLoads), spare_loads, limits::LOADS as i64);
        // A thinner piece could lie within the tolerance, and so could what is under it.
        let on_board = spec.containers.iter().flat_map(|container| &container.on_board);
        let sides =
            spec.items.iter().flat_map(Item::size).chain(on_board.map(|cargo| cargo.height));
        let parts =
            spec.items.iter().flat_map(|item| &item.parts).flat_map(|part| part.bounds()[1]);
        let sides = sides.chain(parts).chain(spec.pallet.iter().map(|pallet| pallet.deck_height));
        self.below(
            Place::Rules(Field::HeightTolerance),
            rules.height_tolerance,
            sides.min().unwrap_or_default(),
        );

        if rules.apart.len() as u64 > limits::APART {
            return self.add(Place::Rules(Field::Apart), Fault::TooManyLines(limits::APART));
        }
        for (index, pair @ [one, other]) in rules.apart.iter().enumerate() {
            let place = Place::Apart(index, 1);
            let members = |group: &str| {
                spec.items
                    .iter()
                    .filter(|item| item.group.as_deref() == Some(group))
                    .collect::<Vec<_>>()
            };
            let orders: HashSet<&String> =
                members(one).iter().filter_map(|item| item.order.as_ref()).collect();
            let shared = members(other)
                .iter()
                .find_map(|item| item.order.as_ref().filter(|o| orders.contains(o)));
            if let Some(side) = pair.iter().position(|group| members(group).is_empty()) {
                self.add(Place::Apart(index, side), Fault::UnknownGroup(pair[side].clone()));
            } else if one == other {
                self.add(place, Fault::ApartFromItself(one.clone()));
            } else if let Some(order) = shared {
                self.add(place, Fault::OrderApart(order.clone()));
            }
        }
    }

    fn resolution(&mut self, spec: &JobSpec) {
        let sides = spec.containers.iter().flat_map(Container::size);
        let sides = sides.chain(
            spec.pallet.iter().flat_map(|pallet| pallet.size().into_iter().chain(pallet.area())),
        );
        let longest = sides.max().unwrap_or_default().millionths();
        if longest / common_step(spec).millionths().max(1) <= limits::STEPS {
            return;
        }
        let (mut places, mut finest) = (6, 1);
        while longest / finest > limits::STEPS {
            (places, finest) = (places - 1, finest * 10);
        }
        for (place, _) in
            lengths_on_the_grid(spec).filter(|(_, length)| length.millionths() % finest != 0)
        {
            self.add(place, Fault::TooFine(places));
        }
    }
}

pub(crate) fn errors(spec: &JobSpec) -> Vec<JobError> {
    let mut errors = Errors::default();
    errors.list(Place::Containers, spec.containers.len(), limits::CONTAINERS);
    errors.list(Place::Items, spec.items.len(), limits::ITEMS);
    if spec.items.iter().map(|item| u64::from(item.quantity)).sum::<u64>() > limits::PIECES {
        errors.add(Place::Items, Fault::TooManyPieces(limits::PIECES));
    }
    let mut ids = HashSet::new();
    for (index, container) in spec.containers.iter().enumerate() {
        errors.id(Place::Container(index, Field::Id), &container.id, &mut ids);
        errors.container(index, container);
    }
    ids.clear();
    for (index, item) in spec.items.iter().enumerate() {
        errors.id(Place::Item(index, Field::Id), &item.id, &mut ids);
        errors.item(index, item);
    }
    spec.pallet.iter().for_each(|pallet| errors.pallet(pallet));
    errors.load_limits(spec);
    errors.smallest(spec);
    errors.rules(spec);
    if errors.0.is_empty() {
        errors.resolution(spec);
    }
    errors.0
}

fn overhangs(pallet: &Pallet) -> [(Field, Length); 2] {
    [(Field::OverhangLength, pallet.overhang.length), (Field::OverhangWidth, pallet.overhang.width)]
}

fn bounds_of_fixtures(container: &Container) -> impl Iterator<Item = (Part, [[Length; 3]; 2])> {
    let obstacles =
        container.obstacles.iter().enumerate().map(|(i, it)| (Part::Obstacle(i), it.bounds()));
    obstacles
        .chain(container.on_board.iter().enumerate().map(|(i, it)| (Part::OnBoard(i), it.bounds())))
}

/// The lengths from which the positions of pieces add up.
fn lengths_on_the_grid(spec: &JobSpec) -> impl Iterator<Item = (Place, Length)> {
    let items = (spec.items.iter().enumerate()).flat_map(|(index, item)| {
        let parts = item.parts.iter().enumerate().flat_map(move |(number, part)| {
            let fields = Field::CORNER.into_iter().chain(Field::SIZES);
            fields
                .map(move |field| Place::ItemPart(index, number, field))
                .zip(part.bounds().into_iter().flatten())
        });
        let sizes = match item.diameter {
            Some(_) => [Field::Diameter, Field::Diameter, Field::Height],
            None => Field::SIZES,
        };
        // A cylinder's diameter is named once.
        let sizes = sizes.into_iter().zip(item.size()).skip(item.diameter.iter().len());
        let nested = item.nested_height.map(|rise| (Field::NestedHeight, rise));
        sizes.chain(nested).map(move |(field, size)| (Place::Item(index, field), size)).chain(parts)
    });
    let containers = spec.containers.iter().enumerate().flat_map(|(index, container)| {
        let fixtures = bounds_of_fixtures(container).flat_map(move |(part, bounds)| {
            let fields = Field::CORNER.into_iter().chain(Field::SIZES);
            fields
                .map(move |field| Place::Part(index, part, field))
                .zip(bounds.into_iter().flatten())
        });
        fixtures.chain([(Place::Container(index, Field::WallClearance), container.clearance.walls)])
    });
    let pallet = spec.pallet.iter().flat_map(|pallet| {
        let sheet = pallet.slip_sheet.map(|sheet| (Field::SheetThickness, sheet.thickness));
        PALLET_SIZES.into_iter().zip(pallet.size()).chain(overhangs(pallet)).chain(sheet)
    });
    items.chain(containers).chain(pallet.map(|(field, length)| (Place::Pallet(field), length)))
}

pub(crate) fn common_step(spec: &JobSpec) -> Length {
    fn gcd(a: i64, b: i64) -> i64 {
        if b == 0 { a } else { gcd(b, a % b) }
    }
    Length::from_millionths(
        lengths_on_the_grid(spec).map(|(_, length)| length.millionths().abs()).fold(0, gcd),
    )
}
