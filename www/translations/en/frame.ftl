## The frame of the page

language = Language
back = Back
yes = yes
no = no
and-more = And { $count } more.
screen = Screen
screen-loads = Loads
screen-pallet = Pallet pattern
theme = Switch between light and dark
units = Units
units-length = Unit of length
units-weight = Unit of weight
units-converted = Everything is converted: sizes ({ $length }) and weights ({ $weight }).
units-keep-numbers = Keep my cargo’s numbers instead
undo = Undo
redo = Redo
close = Close
done = Done
dismiss = Dismiss
deleted = “{ $name }” is deleted.
