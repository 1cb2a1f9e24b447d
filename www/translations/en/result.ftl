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
at-least =
    At least { $count } needed, { $by ->
        [weight] by weight
        [size] by the size of the pieces
        [floor] by floor area
        [amount] by the container’s limits
       *[volume] by usable volume
    }.
straggler = A longer search may save the nearly empty one.
optimal-count = Fewest containers
optimal-cost = Lowest cost
optimal-fill = Most cargo
optimal-smallest = Smallest possible
enclosure = A box of { $size }
cannot-all-fit = It is proven that not everything fits.
within = This is the best found: no plan can be more than { $share } better.
optimal-help = It is proven that no plan does better in this.
best-so-far = Best so far
stale = This plan is out of date: the job has changed.
loads = Loads
figures = Figures for this load
fill = Fill
loading-length =
    { $unit ->
        [ft] Linear feet
       *[m] Loading metres
    }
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
reason-no-room = No room in the available containers
reason-axles = The axle limits
reason-balance = Would put the load out of balance
reason-crushing = Nothing with room on top can carry it
reason-floor-only = Must stand on the floor, which is full
reason-stop = Would break the order of the stops
reason-priority = Gave way to higher priority
reason-order = Its order does not fit in one container
reason-apart = Must be kept apart from the other cargo
reason-line-load = Would overload the floor
reason-limit = Would pass one of the container’s limits
reason-stack-group = No room with cargo of its stack group
reason-unstable = Would fall over, however it may lie
reason-removed = Taken out by hand
reason-together = No room next to its other pieces
of-limit = of { $limit } allowed
diagram = The load from the side, with its centre of gravity and the axles
balance =
    Centre of gravity: { $along } { $end ->
        [rear] behind
       *[front] ahead of
    } the middle, { $across } to the { $side ->
        [right] right
       *[left] left
    }, at { $height } of the height.
balance-centred = Centre of gravity: in the middle, at { $height } of the height.
more-question = How many more would fit?
more-ask = Find out
more-trying = Trying…
more-none = No room was found for one more.
more-fit =
    { $count ->
        [1] 1 more fits.
       *[other] { $count } more fit.
    }
more-add =
    { $count ->
        [1] Add it
       *[other] Add them
    }
total-cost = Total cost
other-mixes = Other mixes found
chocks-needed =
    { $count ->
        [1] It needs 1 chock, which is yellow in the view.
       *[other] It needs { $count } chocks, which are yellow in the view.
    }
