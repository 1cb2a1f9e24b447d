# Machine-translated from en/result.ftl.

## The plan

no-plan = Noch kein Plan
no-plan-help = Geben Sie Ihr Ladegut ein, wählen Sie einen Container und drücken Sie „Planen“.
nothing-loaded = Nichts kann geladen werden
all-loaded =
    { $count ->
        [1] Das Packstück ist geladen.
       *[other] Alle { $loaded } Packstücke sind geladen.
    }
some-loaded = { $loaded } geladen, { $left } nicht geladen.
at-least =
    Mindestens { $count } nötig, { $by ->
        [weight] nach Gewicht
        [size] nach Größe der Packstücke
        [floor] nach Bodenfläche
        [amount] nach den Grenzen des Containers
       *[volume] nach Nutzvolumen
    }.
straggler = Eine längere Suche spart vielleicht den fast leeren ein.
optimal-count = Wenigste Container
optimal-cost = Geringste Kosten
optimal-fill = Meistes Ladegut
optimal-smallest = Kleinstmöglich
enclosure = Eine Kiste mit { $size }
cannot-all-fit = Es ist bewiesen, dass nicht alles passt.
within = Das ist der beste gefundene Plan: Keiner kann um mehr als { $share } besser sein.
optimal-help = Es ist bewiesen, dass kein Plan hierin besser ist.
best-so-far = Bisher bester
stale = Dieser Plan ist veraltet: Der Auftrag wurde geändert.
loads = Ladungen
figures = Kennzahlen dieser Ladung
fill = Füllgrad
loading-length =
    { $unit ->
        [ft] Ladelänge (ft)
       *[m] Lademeter
    }
part-of = { $part } von { $whole }
of-payload = von { $payload } Nutzlast
of-length = von { $length }
no-payload = keine Nutzlast angegeben
in-this-load =
    { $count ->
        [1] In dieser Ladung: 1 Packstück
       *[other] In dieser Ladung: { $pieces } Packstücke
    }
left-behind = Nicht geladen
reason-too-large = Zu groß für den Container
reason-door = Passt nicht durch die Tür
reason-too-heavy = Zu schwer für die Nutzlast
reason-no-room = Kein Platz in den verfügbaren Containern
reason-axles = Die zulässigen Achslasten
reason-balance = Würde den Schwerpunkt zu weit verlagern
reason-crushing = Wo oben Platz ist, kann nichts es tragen
reason-floor-only = Muss auf dem Boden stehen, und der ist voll
reason-stop = Würde die Reihenfolge der Stopps stören
reason-priority = Höhere Priorität ging vor
reason-order = Seine Bestellung passt nicht in einen Container
reason-apart = Muss vom übrigen Ladegut getrennt bleiben
reason-line-load = Würde den Boden überlasten
reason-limit = Würde eine Grenze des Containers überschreiten
reason-stack-group = Kein Platz bei Ladegut seiner Stapelgruppe
reason-unstable = Würde in jeder Stellung umkippen
reason-removed = Von Hand herausgenommen
reason-together = Kein Platz neben seinen anderen Packstücken
of-limit = von zulässigen { $limit }
diagram = Die Ladung von der Seite, mit Schwerpunkt und Achsen
balance =
    Schwerpunkt: { $along } { $end ->
        [rear] hinter
       *[front] vor
    } der Mitte, { $across } nach { $side ->
        [right] rechts
       *[left] links
    }, auf { $height } der Höhe.
balance-centred = Schwerpunkt: mittig, auf { $height } der Höhe.
more-question = Wie viele passen noch?
more-ask = Ermitteln
more-trying = Suche läuft…
more-none = Für ein weiteres wurde kein Platz gefunden.
more-fit =
    { $count ->
        [1] 1 weiteres passt.
       *[other] { $count } weitere passen.
    }
more-add =
    { $count ->
        [1] Hinzufügen
       *[other] Alle hinzufügen
    }
total-cost = Gesamtkosten
other-mixes = Weitere gefundene Kombinationen
chocks-needed =
    { $count ->
        [1] Sie braucht 1 Keil, in der Ansicht gelb.
       *[other] Sie braucht { $count } Keile, in der Ansicht gelb.
    }
