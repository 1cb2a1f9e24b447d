## Building a pallet, and its label

pallet-of = Palette { $number } von { $count }
pallets-of =
    { $count ->
        [1] Palette { $list } von { $all }
       *[other] Paletten { $list } von { $all }
    }
cases = Kartons
cases-of-items = { $cases } Packstücke aus { $items } Artikeln
item-number = Nr.
height-above-deck = Höhe über der Palette
pallet-step = Schritt auf der Palette
pallet-front = Vorn
pallets-in-load = Paletten: Wählen Sie eine, um ihren Aufbau zu sehen
pallet-back = Zurück zu Ladung { $number }
previous-pallet = Vorige Palette
next-pallet = Nächste Palette
pallet-print = Blatt und Etikett…
pallet-steps = So wird sie gepackt
step-by-step = Schrittweise
previous-step = Voriger Schritt
next-step = Nächster Schritt
case-place = Platz
case-front = vorn
case-back = hinten
case-from-front = { $distance } von vorn
case-from-back = { $distance } von hinten
case-as-shown = wie im Bild
case-on-deck = direkt auf der Palette
case-on-sheet = auf einer Zwischenlage
case-on-cases = auf Nr. { $list }
case-above-deck = { $distance } über der Palette
case-number = Nr. { $number }
case-of = Karton { $number } von { $count }
loader-work = Woran gearbeitet wird
loader-build = Palette { $number } packen
loader-is-built = Palette { $number } ist gepackt
loader-load-pallets = Paletten verladen
loader-label = Bringen Sie das Etikett an.
building-so-far = Gepackte Paletten: { $done } von { $count }.
labels-outdated = Drucken Sie neue Etiketten für diese Paletten: { $list }.
scan-case = Aufgesetzt: { $item }.
scan-early = Noch nicht: { $item } ist Karton { $number } dieser Palette.
scan-right-pallet = Richtige Palette: { $number }.
scan-wrong-pallet = Falsche Palette: Das ist Palette { $number }.
scan-other-label = Dieses Etikett ist veraltet oder gehört zu einem anderen Auftrag.
help-case-short = Wie viele? Nur diese Palette wird neu geplant.
printout = Was gedruckt wird
printout-sheets = Packblätter
printout-labels = Palettenetiketten
report-last-pallet = Packmuster: die letzte Palette
report-layer-cargo = { $count } × { $item }, { $height } hoch
report-picking-key = Jeder Schritt ist von oben zu sehen, der Pfeil steht vorn an der Palette. Seine Kartons tragen Nummer und Farbe ihres Artikels. Schon gepackte sind grau, und je höher, desto heller.
report-key-pallets = P steht vor der Nummer einer Palette.
