## Steps and the report

steps = Steps
step-count =
    { $count ->
        [1] 1 step
       *[other] { $count } steps
    }
step-pallets =
    { $count ->
        [1] Pallet { $list }, with { $cargo }
       *[other] Pallets { $list }, each with { $cargo }
    }
step-lengthwise = lengthwise
step-crosswise = crosswise
step-across = { $count } across
step-high = { $count } high
step-up-to-high = up to { $count } high
step-deep = { $count } deep
step-front = against the front wall
step-from-front = { $distance } from the front
step-full-width = across the whole width
step-left = on the left
step-right = on the right
step-from-left = { $distance } from the left
step-from-right = { $distance } from the right
step-floor = on the floor
step-above = { $distance } above the floor
instruction = Instruction
print = Print…
report = Loading report
report-print = Print or save as PDF
report-with-steps = With steps
reference = Reference
notes = Notes
summary = Summary
load = Load
container = Container
loaded = Loaded
why = Why
inside = Inside
length-used = Length used
cargo-weight = Cargo weight
gross-mass = Gross mass
no-tare = Not known until the container’s tare is entered.
report-load = Load { $number } of { $count }, { $container }
report-centre = { $x } from the front, { $y } from the left, { $z } up
report-side = From the left side
report-key = Numbers are steps. Dashed: gaps to secure. The quartered circle is the centre of gravity. Left and right are as seen from the door.
report-caveat = The plan is checked against the job’s rules only. Lashing is not calculated, and the plate on the unit governs. The gross mass is calculated from the listed weights. A preset’s tare is only typical.
report-pallets = Pallets
report-pattern = Pallet pattern
report-sheets = { $count } between the layers
report-layer =
    { $layers ->
        [1] Layer { $list }, { $level } above the deck
       *[other] Layers { $list }
    }
cost = Cost
cost-difference = Difference
other-mix = Other mix
step-nested =
    { $stacks ->
        [1] nested in one stack of { $count }
       *[other] nested in stacks of { $count }
    }
step-staggered = staggered as shown, { $count } in the first row
step-chocks =
    { $count ->
        [1] with 1 chock
       *[other] with { $count } chocks
    }
step-grooves = in the grooves of the layer below
step-raised-floor = on the raised floor
chocks = Chocks
report-key-chocks = Black marks are chocks.
