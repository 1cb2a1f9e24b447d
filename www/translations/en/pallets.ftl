## Pallets

part-pallet = Pallet
part-case = Case
case-take = Take from the cargo…
case-ship = Add to the cargo
case-shipped = The case is in the cargo, which now goes on pallets.
case-upright = Upright
case-on-its-side = On its side
case-on-end = On end
case-turn = May be turned
case-round-or-nested = Round or nested
case-nested = Nested
pallet-type = Type of pallet
pallet-own = Custom pallet
pallet-stackable = A full pallet may carry another
pallet-full = Full pallet
pallet-last = Last, with { $count }
stacking-column = In columns
stacking-interlocked = Interlocked
help-pallet = The most height includes the deck. A negative overhang keeps the cases inside the edge.
help-two-stages = Each item fills whole pallets, no higher than the vehicle and its door allow, and the rest is mixed. What fits no pallet is loaded loose.
standard-pallets = On the standard pallets
per-layer = Per layer
per-pallet = Per pallet
deck-used = Deck used
pallets-needed = Pallets needed
gross-weight = Gross weight
interlock = Interlock
interlock-help = of cases bridge a joint
patterns = Patterns
layers = Layers from above
layer-optimal = Most per layer
layer-optimal-help = It is proven that no layer has more cases standing this way.
layer-caption =
    { $layers ->
        [1] Layer
       *[other] Layers
    } { $list }: { $count ->
        [1] 1 case
       *[other] { $count } cases
    }, { $height } high
stack-none = The case does not fit the pallet
stack-none-help = Check its sizes and weight against the deck, the most height and the payload.
stack-count =
    { $count ->
        [1] 1 case a pallet
       *[other] { $cases } cases a pallet
    }
stack-cases =
    { $count ->
        [1] 1 case
       *[other] { $count } cases
    }
stack-run =
    { $layers ->
        [1] 1 layer
       *[other] { $layers } layers
    } of { $count }
stack-summary =
    { $runs }, limited by { $by ->
        [weight] the pallet’s payload
        [crushing] what a case may carry
        [support] the support that another layer would have
       *[height] the height
    }.
stack-columns = in columns
stack-interlock = { $share }% interlock
stack-mixed = mixed layers
stack-blocks =
    { $count ->
        [1] 1 block
       *[other] { $count } blocks
    }
stack-carries = carries { $net } of { $limit }
stack-order =
    for { $cases }{ $last ->
        [0] {""}
       *[other] , the last with { $last }
    }
pallets-used =
    { $count ->
        [1] 1 pallet is used.
       *[other] { $count } pallets are used.
    }
on-pallets =
    { $count ->
        [1] and 1 pallet
       *[other] and { $count } pallets
    }
case-nested-in = nested
stack-straight = straight rows
stack-staggered = staggered rows
stack-irregular = no rows
case-in-stacks =
    { $count ->
        [1] nested in one stack
       *[other] nested in { $count } stacks
    }
