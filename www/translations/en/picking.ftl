## Building a pallet, and its label

pallet-of = Pallet { $number } of { $count }
pallets-of =
    { $count ->
        [1] Pallet { $list } of { $all }
       *[other] Pallets { $list } of { $all }
    }
cases = Cases
cases-of-items = { $cases } pieces of { $items } items
item-number = No.
height-above-deck = Height above the deck
pallet-step = Step on the pallet
pallet-front = Front
pallets-in-load = Pallets: choose one to see how it is built
pallet-back = Back to load { $number }
previous-pallet = Previous pallet
next-pallet = Next pallet
pallet-print = Sheet and label…
pallet-steps = How it is built
step-by-step = By step
previous-step = Previous step
next-step = Next step
case-place = Place
case-front = at the front
case-back = at the back
case-from-front = { $distance } from the front
case-from-back = { $distance } from the back
case-as-shown = as in the picture
case-on-deck = on the deck
case-on-sheet = on a slip sheet
case-on-cases = on no. { $list }
case-above-deck = { $distance } above the deck
case-number = No. { $number }
case-of = Case { $number } of { $count }
loader-work = What to work on
loader-build = Build pallet { $number }
loader-is-built = Pallet { $number } is built
loader-load-pallets = Load the pallets
loader-label = Put its label on.
building-so-far = Pallets built: { $done } of { $count }.
labels-outdated = Print new labels for these pallets: { $list }.
scan-case = Put on: { $item }.
scan-early = Not yet: { $item } is case { $number } of this pallet.
scan-right-pallet = Right pallet: { $number }.
scan-wrong-pallet = Wrong pallet: that is pallet { $number }.
scan-other-label = This label is out of date, or is of another job.
help-case-short = How many? Only this pallet is planned anew.
printout = What to print
printout-sheets = Pallet sheets
printout-labels = Pallet labels
report-last-pallet = Pallet pattern: the last pallet
report-layer-cargo = { $count } × { $item }, { $height } high
report-picking-key = Each step is seen from above, with the arrow at the front of the pallet. Its cases have their items’ numbers and colours. Those that are already on are grey, and lighter where they are higher.
report-key-pallets = P marks the number of a pallet.
