# Machine-translated from en/view.ftl.

## The 3D view

viewpoint = Blickwinkel
view-overview = 3D
view-top = Oben
view-side = Seite
view-door = Tür
view-label = Die Ladung in 3D. Drehen durch Ziehen oder mit den Pfeiltasten, verschieben mit Umschalt, zoomen durch Scrollen oder mit Plus und Minus.
no-webgl = Dieser Browser hat kein WebGL2 und kann die Ladung nicht zeichnen. Planen geht trotzdem: Gehen Sie unten die Packstücke durch.
door = Tür
centre-of-gravity = Schwerpunkt
colour-by = Farbe nach
colour-item = Farbe nach Artikel
colour-layer = Farbe nach Lage
colour-stop = Farbe nach Stopp
colour-weight = Farbe nach Gewicht
colour-crush = Genutzte Auflast
colour-gaps = Lücken sichern
legend-stop = Stopp { $stop }
legend-gaps = Füllen oder verzurren (CTU-Code)
no-weights = keine Gewichte angegeben
piece-carries = Trägt
piece-burden = { $weight }, { $share } der max. Auflast
play = Ladefolge abspielen
pause = Pause
loading-order = Ladefolge
previous-piece = Voriges Packstück
next-piece = Nächstes Packstück
previous-wall = Vorige Wand
next-wall = Nächste Wand
wall-by-wall = Je Wand
wall-of = Wand { $number } von { $count }
piece = Packstück
piece-step = Schritt
piece-size = Wie gestellt
piece-stands = Steht
stands-upright = aufrecht
stands-side = auf der Seite
stands-end = hochkant
piece-x = Von vorn
piece-y = Von links
piece-z = Vom Boden
stands-standing = stehend
stands-along = längs liegend
stands-across = quer liegend
piece-axis = Achse
