# Machine-translated from en/cargo.ftl.

## Cargo

cargo = Towar
cargo-add = Dodaj
cargo-clear = Nowa lista
cargo-cleared = Lista towarów jest pusta.
cargo-delete = Usuń wiersz (Ctrl+Delete)
cargo-duplicate = Powiel wiersz (Ctrl+D)
cargo-example = Otwórz przykład
cargo-next-item = Wpisz lub wklej…
column-quantity = Ilość
column-handling = Obsługa
colour = Kolor
side-height = Może stać pionowo: wysokością do góry
side-width = Może leżeć na boku: szerokością do góry
side-length = Może stać na sztorc: długością do góry
item-details = Więcej o tej pozycji
unnamed-item = Pozycja { $number }
details-shape = Kształt
form-box = Skrzynia
form-l = L
form-t = T
form-u = U
form-corner = Narożnik
form-cuboids = Dowolne bryły
plane = Literę widać
plane-above = Z góry
plane-end = Od czoła
plane-side = Z boku
part-arms = Grubość ramion
part-cuboid = Bryła
cuboid-add = Dodaj bryłę
shape-preview = Kształt
help-arms = Grubość ramion wzdłuż tych wymiarów pozycji:
help-cuboids = Bryły to prostopadłościany. Mieszczą się w wymiarach pozycji i mogą się przenikać.
details-stacking = Piętrowanie
details-first = Gdy nie wszystko się mieści
details-company = Z czym jedzie
help-stacking = Nośność sztuki obejmuje wszystko, co jest nad nią. Sztuki w stosie liczy się od tej sztuki w górę.
help-value = Najpierw priorytet 1, potem 2, a pozycje bez priorytetu na końcu. Przy tym samym priorytecie decyduje wartość.
help-company = Pozycje z jednego zamówienia jadą w jednym kontenerze. Grupy można rozdzielić w sekcji „Więcej reguł”.
paste-overflow = Pominięto wklejone komórki na prawo od kolumny „Stop”.
pieces = Sztuki
volume = Objętość
weight = Waga

example-fridge = Lodówka
example-washer = Pralka
example-dishwasher = Zmywarka
example-tv = TV 55″
example-microwave = Mikrofalówka
example-vacuum = Odkurzacz
example-coffee = Ekspres
example-kettles = Czajniki, 6 szt.
details-kind = Co to jest
help-item-kind = Wybór rodzaju stawia pozycję pionowo. Dla palety, skrzyni i beczki przewracanie nigdy nie jest proponowane.
