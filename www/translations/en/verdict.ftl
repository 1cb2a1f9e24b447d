## How well a load is stowed

verdict = Stow
verdict-good = No fault found in the stow.
verdict-help = It was judged for balance, squashing, falling, axles, floor load and gaps, as far as the job gives the figures.
improving-the-stow = Improving the stow…
stow-faults =
    { $count ->
        [0] No faults
        [1] 1 fault in the stow
       *[other] { $count } faults in the stow
    }
finding-show = Show these pieces
finding-and-others = { $cargo } and { $more } more
finding-front-heavy = Out of balance: the weight is { $share } ahead of the middle.
finding-rear-heavy = Out of balance: the weight is { $share } behind the middle.
finding-left-heavy = Out of balance: the weight is { $share } to the left.
finding-right-heavy = Out of balance: the weight is { $share } to the right.
finding-top-heavy = The centre of gravity is high, at { $share } of the height.
finding-squashed = Squashed under heavier cargo, with up to { $weight } on one piece.
finding-may-fall = Can slide and fall. Restow, or secure with a net or straps.
finding-axle = { $leg }: { $axle } at { $load }; the limit is { $limit }.
finding-driving = { $leg }: the driving axle carries { $share } of the weight; it needs { $needed }.
finding-restow = Restow there.
finding-axles-unknown = A heavy load stands { $share } ahead of the middle. Enter the axles to have them checked.
finding-line-load = The floor carries { $load } at { $from } from the front; the limit is { $limit }.
finding-bed = Set each on a timber bed { $length } long.
finding-headboard = The load begins { $gap } behind the headboard. Block that gap.
finding-play-along = Fill or block the gaps along the load: cargo can shift by up to { $play }.
finding-play-across = Fill the gaps across the load: cargo can shift by up to { $play }.
finding-lane =
    Cargo for { $count ->
        [1] stop
       *[other] stops
    } { $stops } lies up to { $depth } deep among that for later stops.
broken-bed-short = The timber bed of { $item } is shorter than the piece.
broken-bed-outside = { $item } is too near an end of the container for its timber bed.
broken-bed-off-floor = { $item } has a timber bed, but does not stand on the floor.
floor-load = Floor: at most { $load }, of { $limit } allowed.
piece-bed = Timber bed
step-bed = on a timber bed { $length } long
legs = Axle loads
leg-departure = At departure
leg-after-stop = After stop { $stop }
leg-driving-share = Driven share
report-faulty-loads =
    Faults in { $count ->
        [1] load
       *[other] loads
    } { $loads }.

## Better plans

offer-tipping-saves = { $containers } would do, if these may be tipped over: { $items }.
offer-tipping-loads-more =
    { $count ->
        [1] 1 more piece goes in
       *[other] { $count } more pieces go in
    }, if these may be tipped over: { $items }.
offer-tipping = Allow tipping
offer-one-more-helps =
    This stow is the price of the fewest containers. { $faults ->
        [0] In { $containers } it has no fault.
       *[other] In { $containers } it has fewer faults.
    }
offer-one-more = Use one more
