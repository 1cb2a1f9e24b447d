# Machine-translated from en/library.ftl.

## Stored jobs and the catalogue

job = Auftrag
jobs = Aufträge
job-name = Auftragsname
unnamed-job = Unbenannter Auftrag
copy-of = { $name } (Kopie)
piece-count =
    { $count ->
        [1] 1 Packstück
       *[other] { $count } Packstücke
    }
jobs-search = Aufträge durchsuchen
jobs-none = Keine Aufträge. Ein Auftrag wird gespeichert, sobald Sie ihn ändern.
job-new = Neuer Auftrag
job-open = Öffnen
job-open-file = Datei öffnen…
job-rename = Umbenennen
job-duplicate = Duplizieren
job-delete = Löschen
job-deleted = Der Auftrag ist gelöscht.
help-jobs = Aufträge werden nur in diesem Browser gespeichert.
help-not-persistent = Bei Platzmangel kann er sie löschen; legen Sie daher eine Sicherung an.
back-up = Alle sichern
restore = Wiederherstellen…
restored =
    Wiederhergestellte Aufträge: { $jobs }. Katalogeinträge und Layouts: { $others }.{ $copies ->
        [0] {""}
       *[other] {" "}Neben einem anderen Stand desselben Auftrags hinzugefügt: { $copies }.
    }{ $kept ->
        [0] {""}
       *[other] {" "}Einträge, die hier abweichen und unverändert blieben: { $kept }.
    }{ $unreadable ->
        [0] {""}
       *[other] {" "}Aufträge, die diese Version nicht öffnen kann: { $unreadable }.
    }
catalogue = Katalog
catalogue-search = Katalog durchsuchen
catalogue-items = Artikel des Auftrags merken
catalogue-containers = Seine Container merken
catalogue-add = Zum Auftrag hinzufügen
catalogue-added = „{ $name }“ ist zum Auftrag hinzugefügt.
catalogue-stored = Im Katalog gemerkt, anstelle gleichnamiger Einträge: { $count }.
catalogue-faults = Beheben Sie zuerst die Fehler im Auftrag.
catalogue-none = Keine Einträge. Legen Sie hier Artikel und Container ab, die Sie immer wieder nutzen.
help-catalogue = Tippen Sie einen Artikelnamen in eine leere Zeile, und der Katalog ergänzt den Rest.
not-saved = Nicht gespeichert
record-newer = Die Daten stammen aus einem neueren Loadwright.
record-damaged = Die Daten sind beschädigt.
job-unreadable = „{ $name }“ lässt sich nicht öffnen. { $why } Der Auftrag bleibt unverändert.
plan-unreadable = Der Plan von „{ $name }“ lässt sich nicht öffnen. { $why } Er bleibt unverändert, und Ihre Änderungen gehen in eine Kopie.
storage-unreadable = Der Browser-Eintrag „{ $key }“ lässt sich nicht öffnen. { $why } Er bleibt unverändert.
storage-failed = Dieser Browser speichert Ihre Arbeit nicht: Sein Speicher ist voll oder abgeschaltet. Exportieren Sie eine Auftragsdatei, um sie zu behalten.
storage-refused = Der Speicher des Browsers ist voll oder abgeschaltet, daher wurde nichts geändert.
storage-leave = Dieser Auftrag ist nicht gespeichert. Trotzdem verlassen?
storage-conflict = Ein anderer Tab hat diesen Auftrag gleichzeitig geändert. Beide bleiben erhalten: Sie arbeiten jetzt an „{ $name }“.
storage-deleted = Ein anderer Tab hat diesen Auftrag gelöscht. Ihre nächste Änderung speichert ihn wieder.
storage-recovered = Nicht gespeicherte Änderungen an „{ $name }“ sind wiederhergestellt.
storage-plan-cut-off = Die Seite wurde geschlossen, während der Plan von „{ $name }“ gespeichert wurde. Die letzte Änderung kann fehlen.
