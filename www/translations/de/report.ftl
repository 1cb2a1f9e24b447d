# Machine-translated from en/report.ftl.

## Steps and the report

steps = Schritte
step-count =
    { $count ->
        [1] 1 Schritt
       *[other] { $count } Schritte
    }
step-pallets =
    { $count ->
        [1] Palette { $list } mit { $cargo }
       *[other] Paletten { $list } mit je { $cargo }
    }
step-lengthwise = längs
step-crosswise = quer
step-across = { $count } nebeneinander
step-high = { $count } übereinander
step-up-to-high = bis zu { $count } übereinander
step-deep = { $count } hintereinander
step-front = an der Stirnwand
step-from-front = { $distance } von der Stirnwand
step-full-width = über die ganze Breite
step-left = links
step-right = rechts
step-from-left = { $distance } von links
step-from-right = { $distance } von rechts
step-floor = auf dem Boden
step-above = { $distance } über dem Boden
instruction = Anweisung
print = Drucken…
report = Ladebericht
report-print = Drucken oder als PDF speichern
report-with-steps = Mit Schritten
reference = Referenz
notes = Notizen
summary = Übersicht
load = Ladung
container = Container
loaded = Geladen
why = Grund
inside = Innenmaße
length-used = Genutzte Länge
cargo-weight = Ladungsgewicht
gross-mass = Bruttomasse
no-tare = Erst bekannt, wenn die Tara des Containers eingetragen ist.
report-load = Ladung { $number } von { $count }, { $container }
report-centre = { $x } von vorn, { $y } von links, { $z } hoch
report-side = Von der linken Seite
report-key = Zahlen sind Schritte. Gestrichelt: zu sichernde Lücken. Der geviertelte Kreis ist der Schwerpunkt. Links und rechts gelten von der Tür aus gesehen.
report-caveat = Der Plan ist nur gegen die Regeln des Auftrags geprüft. Die Verzurrung wird nicht berechnet, und maßgeblich ist das Typenschild. Die Bruttomasse ist aus den angegebenen Gewichten berechnet. Die Tara einer Vorlage ist nur ein üblicher Wert.
report-pallets = Paletten
report-pattern = Packmuster
report-sheets = { $count } zwischen den Lagen
report-layer =
    { $layers ->
        [1] Lage { $list }, { $level } über der Palette
       *[other] Lagen { $list }
    }
cost = Kosten
cost-difference = Unterschied
other-mix = Weitere Kombination
step-nested =
    { $stacks ->
        [1] ineinander, in einem Stapel zu { $count }
       *[other] ineinander, in Stapeln zu { $count }
    }
step-staggered = versetzt wie abgebildet, { $count } in der ersten Reihe
step-chocks =
    { $count ->
        [1] mit 1 Keil
       *[other] mit { $count } Keilen
    }
step-grooves = im Sattel der Lage darunter
step-raised-floor = auf dem erhöhten Boden
chocks = Keile
report-key-chocks = Schwarze Marken sind Keile.
