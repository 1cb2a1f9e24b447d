# Machine-translated from en/pallets.ftl.

## Pallets

part-pallet = Palette
part-case = Karton
case-take = Aus dem Ladegut…
case-ship = Zum Ladegut hinzufügen
case-shipped = Der Karton ist im Ladegut, das nun palettiert wird.
case-upright = Aufrecht
case-on-its-side = Auf der Seite
case-on-end = Hochkant
case-turn = Drehbar
case-round-or-nested = Rund oder genestet
case-nested = Genestet
pallet-type = Palettentyp
pallet-own = Eigene Palette
pallet-stackable = Eine volle Palette darf eine weitere tragen
pallet-full = Volle Palette
pallet-last = Letzte, mit { $count }
stacking-column = In Säulen
stacking-interlocked = Im Verbund
help-pallet = Die max. Höhe schließt die Palette ein. Ein negativer Überstand hält die Kartons innerhalb der Kante.
help-two-stages = Jeder Artikel füllt ganze Paletten, nicht höher, als Fahrzeug und Tür erlauben; der Rest wird gemischt. Was auf keine Palette passt, wird lose geladen.
standard-pallets = Auf den Standardpaletten
per-layer = Je Lage
per-pallet = Je Palette
deck-used = Fläche genutzt
pallets-needed = Palettenbedarf
gross-weight = Bruttogewicht
interlock = Verbund
interlock-help = der Kartons überdecken eine Fuge
patterns = Packmuster
layers = Lagen von oben
layer-optimal = Maximum je Lage
layer-optimal-help = Es ist bewiesen, dass keine Lage mehr so stehende Kartons fasst.
layer-caption =
    { $layers ->
        [1] Lage
       *[other] Lagen
    } { $list }: { $count ->
        [1] 1 Karton
       *[other] { $count } Kartons
    }, { $height } hoch
stack-none = Der Karton passt nicht auf die Palette
stack-none-help = Vergleichen Sie Maße und Gewicht mit der Palettenfläche, der max. Höhe und der Nutzlast.
stack-count =
    { $count ->
        [1] 1 Karton je Palette
       *[other] { $cases } Kartons je Palette
    }
stack-cases =
    { $count ->
        [1] 1 Karton
       *[other] { $count } Kartons
    }
stack-run =
    { $layers ->
        [1] 1 Lage
       *[other] { $layers } Lagen
    } à { $count }
stack-summary =
    { $runs }, begrenzt durch { $by ->
        [weight] die Nutzlast der Palette
        [crushing] die max. Auflast eines Kartons
        [support] die Auflage, die eine weitere Lage hätte
       *[height] die Höhe
    }.
stack-columns = in Säulen
stack-interlock = { $share } % Verbund
stack-mixed = gemischte Lagen
stack-blocks =
    { $count ->
        [1] 1 Block
       *[other] { $count } Blöcke
    }
stack-carries = trägt { $net } von { $limit }
stack-order =
    für { $cases }{ $last ->
        [0] {""}
       *[other] , die letzte mit { $last }
    }
pallets-used =
    { $count ->
        [1] 1 Palette wird genutzt.
       *[other] { $count } Paletten werden genutzt.
    }
on-pallets =
    { $count ->
        [1] und 1 Palette
       *[other] und { $count } Paletten
    }
case-nested-in = ineinander
stack-straight = gerade Reihen
stack-staggered = versetzte Reihen
stack-irregular = ohne Reihen
case-in-stacks =
    { $count ->
        [1] ineinander, in einem Stapel
       *[other] ineinander, in { $count } Stapeln
    }
