# Machine-translated from en/cargo.ftl.

## Cargo

cargo = Ladegut
cargo-add = Neuer Artikel
cargo-clear = Neue Liste
cargo-cleared = Die Ladegutliste ist leer.
cargo-delete = Zeile löschen (Strg+Entf)
cargo-duplicate = Zeile duplizieren (Strg+D)
cargo-example = Beispiel öffnen
cargo-next-item = Eingeben…
column-quantity = Anz.
column-handling = Handling
colour = Farbe
side-height = Darf aufrecht stehen: Höhe zeigt nach oben
side-width = Darf auf der Seite liegen: Breite zeigt nach oben
side-length = Darf hochkant stehen: Länge zeigt nach oben
item-details = Mehr zu diesem Artikel
unnamed-item = Artikel { $number }
details-shape = Form
form-box = Kiste
form-l = L
form-t = T
form-u = U
form-corner = Eckwinkel
form-cuboids = Freie Quader
plane = Als Buchstabe zu sehen
plane-above = Von oben
plane-end = Von der Stirnseite
plane-side = Von der Seite
part-arms = Schenkeldicke
part-cuboid = Quader
cuboid-add = Quader hinzufügen
shape-preview = Die Form
help-arms = Dicke der Schenkel, in Richtung dieser Artikelmaße:
help-cuboids = Die Quader liegen innerhalb der Artikelmaße und dürfen sich überschneiden.
details-stacking = Stapelung
details-first = Wenn nicht alles passt
details-company = Zusammenladung
help-stacking = Zur Auflast eines Packstücks zählt alles darüber. „Stück hoch“ zählt ab diesem Packstück aufwärts.
help-value = Priorität 1 kommt zuerst, dann 2, Artikel ohne Priorität zuletzt. Bei gleicher Priorität zählt der Wert.
help-company = Artikel derselben Bestellung kommen in einen Container. Gruppen lassen sich unter „Weitere Regeln“ trennen.
paste-overflow = Die eingefügten Zellen rechts von „Stopp“ wurden ausgelassen.
pieces = Packstücke
volume = Volumen
weight = Gewicht

example-fridge = Kühlschrank
example-washer = Waschmaschine
example-dishwasher = Spülmaschine
example-tv = TV 55″
example-microwave = Mikrowelle
example-vacuum = Staubsauger
example-coffee = Kaffeeautomat
example-kettles = Kocher, 6er-Pack
details-kind = Was es ist
help-item-kind = Mit einer Art steht der Artikel aufrecht. Für Paletten, Kisten und Fässer wird Kippen nie vorgeschlagen.
