# Machine-translated from en/frame.ftl.

## The frame of the page

language = Sprache
back = Zurück
yes = ja
no = nein
and-more = Und { $count } mehr.
screen = Ansicht
screen-loads = Ladungen
screen-pallet = Packmuster
theme = Zwischen hell und dunkel wechseln
units = Einheiten
units-length = Längeneinheit
units-weight = Gewichtseinheit
units-converted = Alles ist umgerechnet: Maße ({ $length }) und Gewichte ({ $weight }).
units-keep-numbers = Zahlen meines Ladeguts beibehalten
undo = Rückgängig
redo = Wiederholen
close = Schließen
done = Fertig
dismiss = Ausblenden
deleted = „{ $name }“ ist gelöscht.
