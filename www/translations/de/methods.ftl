# Machine-translated from en/methods.ftl.

## How to load

how-to-load = Beladung
way = Ladeweise
method = Verfahren
way-densest = So dicht wie möglich
way-walls = Wand für Wand
way-layers = Ebene Lagen
way-centre = Von der Mitte aus
way-given = In Listenreihenfolge
way-other = Wie unter „Erweitert“
help-way-densest = Probiert alle Ladeweisen und behält die vollste Ladung.
help-way-walls = Von Hand am leichtesten zu laden: Jede Wand quer zum Container wird vor der nächsten fertig.
help-way-layers = Jedes Packstück liegt vollflächig auf.
help-way-centre = Hält das Gewicht in der Mitte, bei etwas weniger Füllgrad.
help-way-given = Wie vom Förderband: Die Packstücke kommen der Liste nach hinein, und ein Container wird geschlossen, sobald das nächste nicht passt.
help-way-other = Nutzt das Verfahren „{ $method }“.
compare = Vergleichen
compare-title = Ihr Auftrag in jeder Ladeweise
compare-help =
    Jede Ladeweise erhält bis zu { $count ->
        [1] 1 Sekunde
       *[other] { $count } Sekunden
    }. Bild, Füllgrad und Schwerpunkt gelten für die erste Ladung.
compare-waiting = Wartet…
compare-use = Diesen Plan nutzen
compare-offset = Gewicht außermittig
compare-picture = Die erste Ladung
