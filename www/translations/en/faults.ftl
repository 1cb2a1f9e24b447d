## What is wrong with the job

place-item = Row { $row }, { $field }
place-container = { $name }, { $field }
place-part = { $part }, { $field }
fault-summary =
    { $more ->
        [0] { $place }: { $text }
       *[other] { $place }: { $text } ({ $more } more)
    }
fault-missing = Fill this in.
fault-not-a-number = “{ $text }” is not a number. Write it like { $example } or 15 3/4.
fault-ambiguous = This could mean { $decimal } or { $thousands }. Type the one you mean.
fault-not-whole = Must be a whole number.
fault-not-positive = Must be more than 0.
fault-negative = Must not be negative.
fault-above = Must be at most { $limit }.
fault-not-below = Must be less than { $limit }.
fault-not-above = Must be more than { $limit }.
fault-same-axle = The two axles cannot be in one place.
fault-outside = This reaches outside the container.
fault-outside-item = This reaches outside the item’s sizes.
fault-not-one = For the smallest box, keep one container: it sets the most that the box may be.
fault-not-with-smallest = This cannot be used when looking for the smallest box.
fault-axles-with-smallest = The smallest box has no axles. Under Axles, choose “Not checked”.
fault-overlaps = This overlaps entry { $number } of the cargo on board.
fault-unknown-group = No item is in the group “{ $name }”.
fault-same-group = Name two different groups.
fault-order-apart = The order “{ $name }” has items of both groups, so it cannot stay in one container.
fault-too-large = This number is too large.
fault-too-fine = Round this to at most { $places } decimal places.
fault-duplicate = “{ $name }” is used twice. Give each its own name.
fault-no-side = Allow at least one way to stand.
fault-no-cargo = Enter some cargo first.
fault-no-container = Add a container, a vehicle or a pallet.
fault-lines = A list can have at most { $limit } lines.
fault-pieces = A job can have at most { $limit } pieces.
fault-no-price = Enter its cost. Other containers have a price, so this one needs one too.
fault-no-base-price = Enter the base price that the rate is added to, or 0 if there is none.
fault-only-with-rate = A divisor needs a rate. Enter one, or clear this.
fault-not-with-shape = Only boxes and cylinders have a nested height. Clear it, or choose one of those shapes.
fault-not-amounts = Write each name once, with its number after it: cells 4; points 20.
fault-negative-amount = The number for “{ $name }” must not be negative.
fault-states-pieces = Leave “pieces” out: every piece counts as one.
fault-unknown-amount = No item has an amount called “{ $name }”. Check the spelling, or remove this limit.
fault-limit-names = The containers’ limits can have at most { $limit } different names.
