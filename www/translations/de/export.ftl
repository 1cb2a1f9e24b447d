# Machine-translated from en/export.ftl.

## Export

export = Export
export-needs-plan = Der Rest braucht einen aktuellen Plan.
export-file = Auftragsdatei
help-export-file = Der Auftrag mit seinem Plan. Er öffnet sich wieder genau so.
export-xlsx = Excel-Arbeitsmappe
help-export-xlsx = Eine Übersicht, die Ladungen und die Schritte mit Positionen.
export-csv = CSV
help-export-csv = Dieselben Tabellen in einer Textdatei.
export-picture = Bild
help-export-picture = Die aktuelle 3D-Ansicht als PNG.
export-gltf = 3D-Modell
help-export-gltf = Diese Ladung als glTF.
export-leftovers = Rest als neuer Auftrag
help-export-leftovers = Planen, was nicht geladen wurde.
export-job = Auftrag für Programme
help-export-job = JSON für die Kommandozeile und den Rechenkern.
export-xml = Ergebnis-XML
help-export-xml = Diese Ladung im Format der Abschlussarbeit von Milevičius.
leftovers-of = { $name }, Rest
part-chock = Keil
chock-side = Seite des Stücks
chock-front = zur Stirnwand
chock-rear = zur Tür
limit-name = Größe
export-xml-only-boxes = Dieses Format kennt nur getrennte Quader, und die Ladung enthält Zylinder oder ineinander gestapelte Stücke. Die Arbeitsmappe und das 3D-Modell können sie darstellen.
