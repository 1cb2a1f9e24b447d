## Wie gut eine Ladung gestaut ist

verdict = Stauung
verdict-good = Kein Mangel an der Stauung gefunden.
verdict-help = Geprüft auf Gleichgewicht, Zerdrücken, Herabfallen, Achsen, Bodenlast und Lücken, soweit der Auftrag die Werte nennt.
improving-the-stow = Stauung wird verbessert…
stow-faults =
    { $count ->
        [0] Keine Mängel
        [1] 1 Mangel an der Stauung
       *[other] { $count } Mängel an der Stauung
    }
finding-show = Diese Packstücke zeigen
finding-and-others = { $cargo } und { $more } weitere
finding-front-heavy = Nicht im Gleichgewicht: Das Gewicht liegt { $share } vor der Mitte.
finding-rear-heavy = Nicht im Gleichgewicht: Das Gewicht liegt { $share } hinter der Mitte.
finding-left-heavy = Nicht im Gleichgewicht: Das Gewicht liegt { $share } links der Mitte.
finding-right-heavy = Nicht im Gleichgewicht: Das Gewicht liegt { $share } rechts der Mitte.
finding-top-heavy = Der Schwerpunkt liegt hoch, auf { $share } der Höhe.
finding-squashed = Wird von schwererer Ware zerdrückt, mit bis zu { $weight } auf einem Packstück.
finding-may-fall = Kann verrutschen und herabfallen. Umstauen oder mit Netz oder Gurten sichern.
finding-axle = { $leg }: { $axle } mit { $load }; die Grenze liegt bei { $limit }.
finding-driving = { $leg }: Die Antriebsachse trägt { $share } des Gewichts; nötig sind { $needed }.
finding-restow = Dort umstauen.
finding-axles-unknown = Eine schwere Ladung steht { $share } vor der Mitte. Geben Sie die Achsen ein, damit sie geprüft werden.
finding-line-load = Der Boden trägt { $load } bei { $from } von vorn; die Grenze liegt bei { $limit }.
finding-bed = Jeweils auf eine { $length } lange Holzbettung setzen.
finding-headboard = Die Ladung beginnt { $gap } hinter der Stirnwand. Diese Lücke aussteifen.
finding-play-along = Lücken in Längsrichtung füllen oder aussteifen: Die Ware kann um bis zu { $play } verrutschen.
finding-play-across = Lücken in Querrichtung füllen: Die Ware kann um bis zu { $play } verrutschen.
finding-lane =
    Ware für { $count ->
        [1] Stopp
       *[other] die Stopps
    } { $stops } liegt bis zu { $depth } tief zwischen der für spätere Stopps.
broken-bed-short = Die Holzbettung von { $item } ist kürzer als das Packstück.
broken-bed-outside = { $item } steht für seine Holzbettung zu nah an einem Ende des Containers.
broken-bed-off-floor = { $item } hat eine Holzbettung, steht aber nicht auf dem Boden.
floor-load = Boden: höchstens { $load } von zulässigen { $limit }.
piece-bed = Holzbettung
step-bed = auf einer { $length } langen Holzbettung
legs = Achslasten
leg-departure = Bei Abfahrt
leg-after-stop = Nach Stopp { $stop }
leg-driving-share = Antriebsanteil
report-faulty-loads =
    Mängel in { $count ->
        [1] Ladung
       *[other] den Ladungen
    } { $loads }.

## Bessere Pläne

offer-tipping-saves = { $containers } würde reichen, wenn diese gekippt werden dürfen: { $items }.
offer-tipping-loads-more =
    { $count ->
        [1] 1 weiteres Packstück passt
       *[other] { $count } weitere Packstücke passen
    } hinein, wenn diese gekippt werden dürfen: { $items }.
offer-tipping = Kippen erlauben
offer-one-more-helps =
    Diese Stauung ist der Preis für die wenigsten Container. { $faults ->
        [0] In { $containers } hat sie keinen Mangel.
       *[other] In { $containers } hat sie weniger Mängel.
    }
offer-one-more = Einen mehr nehmen
