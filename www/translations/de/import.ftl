# Machine-translated from en/import.ftl.

## Import

import = Import
import-open = Import…
import-title = Ladegutliste importieren
import-drop = Packliste hier ablegen
import-choose = Datei wählen…
import-paste = Oder Zellen samt Kopfzeile aus einer Tabelle einfügen
import-reading = Wird gelesen…
import-one-file = Mehrere Dateien wurden abgelegt. Nur die erste wird gelesen.
help-import = Excel, OpenDocument, CSV oder TSV, wie vom Lieferanten gesendet. Sie sehen, was erkannt wurde, bevor sich etwas ändert.
template = Vorlage herunterladen
template-name = Ladegutliste
template-quantity = Packstücke
template-weight = Gewicht je Packstück
import-sheet = Blatt
import-encoding = Kodierung
import-header = Kopf in Zeile
import-sizes-in = Maße in
import-weights-in = Gewichte in
import-mark = Zahlen
import-as-in-file = Wie in der Datei
import-column = Spalte { $column }
import-remembered = Ihre frühere Auswahl für dieses Layout wird angewendet. Prüfen Sie, ob sie für diese Liste gilt. { $choices }.
chosen-role = „{ $header }“: { $role }
import-upright = Alles nur aufrecht
import-forget = Neu beginnen
import-unsettled = Klären Sie zuerst die Frage oben.
import-totals =
    { $rows ->
        [1] 1 Zeile
       *[other] { $rows } Zeilen
    }. Packstücke: { $pieces }, { $volume }, { $weight }.
import-bad-rows =
    { $count ->
        [1] 1 fehlerhafte Zeile kommt in die Tabelle, zur Korrektur markiert.
       *[other] { $count } fehlerhafte Zeilen kommen in die Tabelle, zur Korrektur markiert.
    }
import-add = Zum Ladegut hinzufügen
import-replace = Ladegut ersetzen
import-unused = Nicht genutzte Spalten: { $columns }.
unused-column = { $column } „{ $header }“
imported =
    { $count ->
        [1] 1 Zeile ist importiert.
       *[other] { $count } Zeilen sind importiert.
    }
row = Zeile
role-ignore = Nicht genutzt
role-name = Name
role-code = Artikel-Nr.
role-length = Länge
role-width = Breite
role-height = Höhe
role-sizes = L × B × H
role-quantity = Packstücke
role-numbers = Packstücknummern
role-inside = Teile je Packstück
role-weight = Einzelgewicht
role-line-weight = Gewicht der Zeile
role-volume = Volumen (Kontrolle)
role-stackable = Stapelbar
role-not-stackable = Nicht stapelbar
role-floor-only = Nur am Boden
role-max-stack = Max. Stück hoch
role-upright = Nur aufrecht
role-sequence = Kommissionierfolge
role-stop = Stopp
role-length-unit = Längeneinheit
role-weight-unit = Gewichtseinheit
role-barcode = Barcode
role-customer = Kunde
role-diameter = Durchmesser
role-last-number = Letzte Packstücknummer
role-pieces = Teile insgesamt
role-inners = Innenpackungen je Packstück
role-count-unit = Mengeneinheit
role-piece-weight = Gewicht eines Teils darin
role-max-load = Max. Auflast
role-tiltable = Kippbar
role-turnable = Drehbar
role-not-turnable = Nicht drehbar
role-nested-height = Nesthöhe
role-stack-group = Stapelgruppe
import-lies = Liegend
import-stands-or-lies = Darf stehen oder liegen
ask-sheet = Welches Blatt enthält das Ladegut?
ask-column = Für „{ $role }“ wurde keine Spalte gefunden. Wählen Sie sie unten.
ask-only-volume = Diese Liste nennt Volumen, aber keine Maße, und lässt sich daher nicht planen. Fragen Sie den Lieferanten nach Länge, Breite und Höhe jedes Packstücks.
ask-unlike = „{ $header }“ zählt andere Packstücke, als die Maße beschreiben: Paletten statt Kartons oder umgekehrt. Wählen Sie unten die richtige Spalte, oder bestätigen Sie diese.
ask-numbered = Sind die Packstücke gezählt oder nummeriert?
ask-second-table = Zeile { $row } ist der Kopf einer weiteren Tabelle. Legen Sie jede Tabelle auf ein eigenes Blatt.
ask-hidden =
    { $count ->
        [1] Zeile { $row } enthält Ladegut und ist in der Datei ausgeblendet.
       *[other] { $count } Zeilen mit Ladegut sind in der Datei ausgeblendet, ab Zeile { $row }.
    }
ask-no-cargo = Unter der Kopfzeile steht kein Ladegut.
ask-rivals = Welche Spalte ist „{ $role }“?
ask-length-unit = Die Datei nennt die Einheit der Maße nicht. Welche ist es?
ask-weight-unit = Die Datei nennt die Einheit der Gewichte nicht. Welche ist es?
ask-mark = In Zeile { $row } steht „{ $text }“. Was trennt das Zeichen „{ $mark }“ ab?
ask-weight-of = Ist „{ $header }“ das Gewicht eines Packstücks oder der ganzen Zeile?
ask-counted = Zählt „{ $header }“ Packstücke oder die Teile darin?
ask-size-sets = Die Liste hat mehrere Maßangaben. Welche gelten für das, was verladen wird?
ask-either = Was steht in „{ $header }“?
ask-pieces-only = „{ $header }“ zählt Teile, die Maße gelten aber für Packstücke. Wählen Sie unten die Spalte mit den Teilen je Packstück oder bestätigen Sie.
ask-shared-number = Zeile { $row } hat dieselbe Packstücknummer wie die Zeile darüber. Ist es ein Packstück, geben Sie ihm in der Datei eine Zeile.
ask-formula = Die Formeln haben keine gespeicherten Werte, etwa in Zelle { $cell }. Öffnen Sie die Datei in einer Tabellenkalkulation und speichern Sie sie erneut.
ask-contradiction = In Zeile { $row } widerspricht das Einzelgewicht dem Gewicht der Zeile. Welche Spalte stimmt?
ask-contradiction-unit = In Zeile { $row } widerspricht das Einzelgewicht dem Gewicht der Zeile und steht wohl in { $unit }. Welche Spalte stimmt?
answer-one-each = Jede Zeile ist ein Packstück
answer-decimals = Nachkommastellen
answer-thousands = Tausender
answer-of-one = Eines Packstücks
answer-of-line = Der ganzen Zeile
answer-packages = Packstücke
answer-pieces = Teile darin
answer-load = Ausgeblendetes laden
answer-skip = Auslassen
answer-piece-each = Jedes Teil ist ein Packstück
answer-own-packages = Es sind getrennte Packstücke
odd-dense = Zeile { $row }: { $weight } bei { $size } ist dichter als Blei.
odd-light = Zeile { $row }: { $weight } bei { $size } ist leichter als Luft.
odd-huge = Zeile { $row }: { $size } ist größer als jedes Fahrzeug.
odd-tiny = Zeile { $row }: { $size } ist kleiner als jedes Packstück.
odd-length-unit = Meinten Sie { $unit }?
odd-weight-unit = Meinten Sie beim Gewicht { $unit }?
odd-check = Prüfen Sie die Zahlen.
odd-others = Weitere zweifelhafte Zeilen: { $count }.
odd-yes = Ja, { $unit }
odd-keep = Zahlen beibehalten
note-encoding = Der Text wurde als { $name } gelesen. Prüfen Sie die Namen.
note-sheet = Das Blatt „{ $name }“ wurde gelesen. Auch andere enthalten Maße.
note-unit = Die Maße haben keine Einheit. Aus den Volumen ergibt sich { $unit }.
note-kilograms = Die Gewichte haben keine Einheit und werden als kg gelesen.
note-mark = Nach den übrigen Zahlen wird „{ $text }“ in Zeile { $row } als { $number } gelesen.
note-of-line = Laut Summe ist Spalte { $column } das Gewicht der ganzen Zeile.
note-of-one = Laut Summe ist Spalte { $column } das Gewicht eines Packstücks.
note-pieces = Spalte { $column } zählt Teile und wird daher durch die Teile je Packstück geteilt und aufgerundet.
note-numbers = Die Packstücke werden nach ihren Nummern in Spalte { $column } gezählt.
note-as-packages = Spalte { $column } zählt Stück, und jedes gilt als ein Packstück.
note-handling = In Zeile { $row } steht „{ $text }“; das wird nicht übernommen.
note-no-quantities = Es gibt keine Mengenspalte, daher ist jede Zeile ein Packstück.
note-no-weights = Es gibt keine Spalte für das Bruttogewicht, daher wiegt das Ladegut nichts.
note-unused = Spalte { $column } („{ $header }“) enthält Zahlen und wird nicht genutzt.
note-no-weight = Zeile { $row } hat kein Gewicht und wiegt daher nichts.
note-remark = Zeile { $row } („{ $text }“) hat weder Maße noch Menge und wird ausgelassen.
note-none = Zeile { $row } hat die Menge 0 und wird ausgelassen.
note-hidden = Zeile { $row } ist ausgeblendet und wird ausgelassen.
note-total = Zeile { $row } nennt für „{ $role }“ die Summe { $stated }, aber die Zeilen ergeben { $found }.
note-row = Zeile { $row } nennt für „{ $role }“ { $stated }, aber ihre anderen Zellen ergeben { $found }.
note-unused-count = Spalte { $column } („{ $header }“) sieht wie eine Anzahl aus und wird nicht genutzt.
note-unused-weight = Spalte { $column } („{ $header }“) sieht wie ein Gewicht aus und wird nicht genutzt.
note-unused-size = Spalte { $column } („{ $header }“) sieht wie ein Maß aus und wird nicht genutzt.
note-unused-limit = Spalte { $column } („{ $header }“) sieht wie eine Handhabungsvorgabe aus und wird nicht genutzt.
note-packages = Spalte { $column } gilt als Zahl der Packstücke, nicht der Teile darin.
note-taken-of-line = Spalte { $column } gilt als Gewicht der ganzen Zeile.
note-taken-of-one = Spalte { $column } gilt als Gewicht eines Packstücks.
note-of-piece = Spalte { $column } ist das Gewicht eines Teils und wird mit den Teilen je Packstück multipliziert. Die Verpackung ist nicht mitgerechnet.
note-shared-number = Zeile { $row } hat dieselbe Packstücknummer wie die Zeile darüber und wird als eigenes Packstück verladen.
note-summary = Zeile { $row } („{ $text }“) ist eine Zusammenfassung unter der Tabelle und wird ausgelassen.
note-named-stops = Spalte { $column } nennt die Stopps. Sie werden in der Reihenfolge der Zeilen nummeriert.
note-lying = Zylinder mit einer Länge oder Breite statt einer Höhe gelten als liegend. Solche Zeilen: { $count }, ab Zeile { $row }.
note-not-recalled = Die Einheiten und Gewichtsangaben, die Sie früher für diesen Aufbau gewählt haben, passen nicht zu dieser Liste und werden nicht angewendet.
flaw-missing = { $role }: Die Zelle ist leer.
flaw-number = { $role }: „{ $text }“ ist keine Zahl.
flaw-sizes = „{ $text }“ sind keine drei Maße wie 60x40x30.
flaw-date = { $role }: Die Tabellenkalkulation hat daraus ein Datum gemacht.
flaw-unit = { $role }: „{ $text }“ hat eine unpassende Einheit.
flaw-positive = { $role }: „{ $text }“ muss größer als 0 sein.
flaw-whole = { $role }: „{ $text }“ ist keine ganze Zahl.
flaw-large = { $role }: „{ $text }“ ist zu groß.
flaw-yes-no = { $role }: „{ $text }“ ist weder ja noch nein.
flaw-merged = { $role }: „{ $text }“ ist über mehrere Zeilen mit Ladegut verbunden. Geben Sie das Gewicht für jede an.
flaw-shifted = Die Zeile hat nicht so viele Zellen wie die Kopfzeile; sie stehen vielleicht in den falschen Spalten.
flaw-other-package = { $role }: „{ $text }“ zählt andere Packstücke, als die Maße beschreiben.
list-too-much = Die Zellen und Texte der Datei brauchen mehr als die möglichen 100 MB Speicher.
list-too-long = Die Liste hat mehr als die möglichen 5.000 Artikelzeilen.
list-too-many-pieces = Die Mengen ergeben mehr als die möglichen 100.000 Packstücke.
list-too-large-unzipped = Die Datei ist entpackt größer als die möglichen 200 MB.
list-too-deep = Das XML der Datei ist tiefer als die möglichen 100 Ebenen verschachtelt.
list-too-many-entries = Die Datei hat mehr als die möglichen 5.000 ZIP-Einträge.
list-too-many-elements = Die Datei hat mehr als die möglichen 3 Millionen XML-Elemente oder Datensätze.
list-too-many-sheets = Die Arbeitsmappe hat mehr als die möglichen 200 Blätter.
list-too-large-sheet = Ein Blatt der xls-Datei umfasst mehr als die möglichen 3 Millionen Zellen.
list-too-many-rows = Das Blatt hat mehr als die möglichen 20.000 Zeilen.
list-too-many-columns = Das Blatt hat mehr als die möglichen 256 Spalten.
list-empty = Die Datei ist leer.
list-unknown-kind = Das ist kein CSV, TSV, xlsx, xlsb, xls oder ods. Speichern Sie die Datei in einem dieser Formate.
list-locked = Die Arbeitsmappe hat ein Kennwort. Speichern Sie eine Kopie ohne Kennwort.
list-broken-text = Der Text ist in Zeile { $row } beschädigt oder mischt Kodierungen.
list-open-quote = Ein Anführungszeichen in Zeile { $row } ist nicht geschlossen.
list-no-row = Zeile { $row } ist leer und kann nicht die Kopfzeile sein.
list-damaged = Die Datei ist beschädigt oder keine Arbeitsmappe ({ $cause }).
file-too-large = Die Datei ist größer als die möglichen { $megabytes } MB.
file-unreadable = Die Datei lässt sich nicht lesen. ({ $cause })
file-crash = Die Datei ist beschädigt oder braucht mehr als die möglichen 512 MB Arbeitsspeicher. ({ $cause })
file-load = Ein Teil von Loadwright konnte nicht geladen werden. Ihr Auftrag ist sicher: Laden Sie die Seite neu. ({ $cause })
