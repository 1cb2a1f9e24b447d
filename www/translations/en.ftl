## The frame of the page

tagline = Load planning on your own device
theme = Switch between light and dark
units = Units
units-length = Unit of length
units-weight = Unit of weight
units-converted = Sizes and weights are now in { $length } and { $weight }.
units-keep-numbers = Keep my cargo’s numbers instead
undo = Undo
redo = Redo
close = Close
done = Done
dismiss = Dismiss
deleted = “{ $name }” is deleted.

## Fields

field-id = Name
field-length = Length
field-width = Width
field-height = Height
field-quantity = Quantity
field-weight = Weight
field-value = Value of one piece
field-vertical = May stand
field-turn = May be turned on the spot
field-available = Available
field-cost = Cost of one
field-max-weight = Payload
field-door-width = Door width
field-door-height = Door height
field-min-support = Least support
hint-any = any
hint-no-limit = no limit
hint-no-door = open top
hint-volume = its volume

## Cargo

cargo = Cargo
cargo-add = Add item
cargo-clear = New list
cargo-cleared = The cargo list is empty.
cargo-delete = Delete the row (Ctrl+Delete)
cargo-duplicate = Duplicate the row (Ctrl+D)
cargo-example = Open the example
cargo-next-item = Type or paste…
column-quantity = Qty
column-handling = May stand
colour = Colour
side-height = May stand upright: height points up
side-width = May lie on its side: width points up
side-length = May stand on end: length points up
item-details = More about this item
unnamed-item = Item { $number }
help-value = When the goal is to fill the containers, the most valuable cargo goes in.
paste-overflow = The pasted cells to the right of Weight were left out. The columns are name, length, width, height, quantity and weight.
pieces = Pieces
volume = Volume
weight = Weight

example-fridge = Fridge-freezer
example-washer = Washer
example-dishwasher = Dishwasher
example-tv = TV 55″
example-microwave = Microwave
example-vacuum = Vacuum
example-coffee = Coffee maker
example-kettles = Kettles × 6

## Containers

containers = Containers
container-add = Add a type…
container-change = Change to…
container-remove = Remove this container
custom-container = Custom container
help-presets = Inside sizes. Presets are typical figures: the plate on the unit governs.
presets-containers = Sea containers
presets-vehicles = Trucks and vans
presets-pallets = Pallets, loaded to 1.8 m
preset-20ft = 20 ft container
preset-40ft = 40 ft container
preset-40ft-high-cube = 40 ft high cube
preset-45ft-high-cube = 45 ft high cube
preset-20ft-reefer = 20 ft reefer
preset-curtainsider = 13.6 m curtainsider
preset-mega-trailer = Mega trailer
preset-dry-van = 53 ft dry van
preset-box-truck = 7.5 t box truck
preset-large-van = Large van
preset-eur-1 = EUR 1 pallet
preset-eur-2 = EUR 2 pallet
preset-eur-6 = EUR 6 half pallet
preset-gma = GMA pallet
preset-asian = Asian pallet
preset-australian = Australian pallet

## Goal and rules

goal = Goal
goal-ship = Ship everything
goal-fill = Fill what I have
help-goal-ship = Uses as many containers as the cargo needs, at the least cost.
help-goal-fill = Loads the most cargo into the available containers, and lists what is left.
advanced = Advanced
variant = Variant
help-advanced = Least support is the share of each piece’s base that must rest on something. 0 turns gravity off, which is only for comparing with research results. Another variant gives another, about equally good plan.

## What is wrong with the job

place-item = Row { $row }, { $field }
place-container = { $name }, { $field }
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
fault-too-large = This number is too large.
fault-too-fine = Round this to at most { $places } decimal places.
fault-duplicate = “{ $name }” is used twice. Give each its own name.
fault-no-side = Allow at least one way to stand.
fault-no-cargo = Enter some cargo first.
fault-no-container = Add a container, a vehicle or a pallet.
fault-lines = A list can have at most { $limit } lines.
fault-pieces = A job can have at most { $limit } pieces.

## Planning

plan = Plan
plan-again = Plan again
plan-shortcut = Ctrl+Enter
stop = Stop
planning = Looking for a better plan…
allowance = Search for up to
seconds =
    { $count ->
        [1] 1 second
        [60] 1 minute
        [300] 5 minutes
       *[other] { $count } seconds
    }
failure-loads = This cargo needs more than the limit of 1,000 loads. Check the units, or split the job.
failure-crash = The solver crashed and has been replaced. Your job is safe: press Plan to try again. ({ $cause })
failure-load = The solver could not be loaded. Your job is safe: reload the page. ({ $cause })
failure-solver = The solver made a plan that failed its check, so it is not shown. This is a fault in Loadwright; another variant may avoid it. ({ $cause })

## The plan

no-plan = No plan yet
no-plan-help = Enter your cargo, choose a container and press Plan.
nothing-loaded = Nothing can be loaded
all-loaded =
    { $count ->
        [1] The piece is loaded.
       *[other] All { $loaded } pieces are loaded.
    }
some-loaded = { $loaded } loaded, { $left } left behind.
optimal = Best possible
optimal-help = It is proven that no plan meets the goal better.
best-so-far = Best so far
stale = This plan is out of date: the job has changed.
loads = Loads
figures = Figures for this load
fill = Fill
loading-length = Loading length
part-of = { $part } of { $whole }
of-payload = of { $payload } payload
of-length = of { $length }
no-payload = no payload set
in-this-load =
    { $count ->
        [1] In this load: 1 piece
       *[other] In this load: { $pieces } pieces
    }
left-behind = Left behind
reason-too-large = Too large for the container
reason-door = Does not pass the door
reason-too-heavy = Too heavy for the payload
reason-no-room = No room

## The 3D view

viewpoint = Viewpoint
view-overview = 3D
view-top = Top
view-side = Side
view-door = Door
view-label = The load in 3D. Drag or use the arrow keys to turn it, with Shift to move it, and scroll or use plus and minus to zoom.
no-webgl = This browser has no WebGL2, so the load cannot be drawn. Planning works all the same: step through the pieces below.
door = Door
play = Play the loading order
pause = Pause
loading-order = Loading order
previous-piece = Previous piece
next-piece = Next piece
piece = Piece
piece-step = Step
piece-size = As placed
piece-x = From the front
piece-y = From the left
piece-z = From the floor

## Storage

storage-failed = This browser is not storing your work, so it will be gone after a reload. Its storage is full or turned off.
storage-plan-failed = The browser has no room to store this plan. After a reload, plan again.
storage-unreadable = Your stored work is damaged or comes from a newer Loadwright, so the example is shown. The record is kept in this browser’s storage as “{ $key }”.
storage-unreadable-full = Your stored work is damaged or comes from a newer Loadwright, so the example is shown. There is no room to keep a copy: your first edit will replace it.
