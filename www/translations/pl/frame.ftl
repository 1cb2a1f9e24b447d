# Machine-translated from en/frame.ftl.

## The frame of the page

language = Język
back = Wstecz
yes = tak
no = nie
and-more = I jeszcze { $count }.
screen = Ekran
screen-loads = Ładunki
screen-pallet = Układ palety
theme = Przełącz motyw jasny lub ciemny
units = Jednostki
units-length = Jednostka długości
units-weight = Jednostka wagi
units-converted = Wszystko przeliczono: wymiary ({ $length }) i wagi ({ $weight }).
units-keep-numbers = Zachowaj liczby mojego towaru
undo = Cofnij
redo = Ponów
close = Zamknij
done = Gotowe
dismiss = Ukryj
deleted = Usunięto „{ $name }”.
