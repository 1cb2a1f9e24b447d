# Machine-translated from en/loader.ftl.

## On the tablet

share = Verladen…
share-title = Nach diesem Plan verladen
help-share = Scannen Sie den Code mit dem Tablet oder senden Sie ihm den Link oder die Datei. Der Link selbst enthält den ganzen Plan: Nichts geht an einen Server.
share-file = Als Datei speichern
link = Link zum Plan
link-code = QR-Code des Links
link-copy = Link kopieren
link-copied = Der Link ist kopiert.
link-copy-by-hand = Markieren und kopieren Sie den Link.
link-too-long = Dieser Plan ist zu groß für einen QR-Code. Nutzen Sie den Link oder die Datei.
link-none = Eine vom Datenträger geöffnete Seite hat keinen Link. Nutzen Sie die Datei.
link-unreadable = Der Plan in diesem Link lässt sich nicht öffnen. { $why } Vielleicht wurde der Link abgeschnitten.
loader-start = Hier mit dem Verladen beginnen
loading-so-far = Verladung: { $done } von { $count } Packstücken sind verladen.
loading-go-on = Weiter verladen
loading-undone = Die Verladung hatte begonnen und fängt von vorn an, weil der Plan geändert wurde. „Rückgängig“ stellt den alten Plan mit seinem Fortschritt wieder her.
loader-leave = Verlademodus verlassen
loader-step = Schritt { $number } von { $count }
loader-next = Nächste Ladung
loader-load-done = Diese Ladung ist fertig.
loader-all-done = Alles ist geladen.
loader-no-plan = Dieser Auftrag hat keinen aktuellen Plan.
loader-short = Packstück fehlt oder ist beschädigt
help-loader-short = Wie viele? Der Rest wird um das schon Geladene herum neu geplant.
loader-fewer = Eins weniger
loader-more = Eins mehr
loader-replan = Ohne diese planen
loader-note = Fehlend oder beschädigt: { $count } × { $item }
loader-replanned = Der Plan ist aktualisiert. Machen Sie hier weiter.
loader-worse = Melden Sie der Disposition: Der Plan braucht jetzt { $containers }. Nicht geladene Packstücke: { $left }.
loader-failed = Ohne diese wurde kein gültiger Plan gefunden, daher bleibt alles unverändert. Fragen Sie die Disposition.
scan-right = Richtiger Artikel: { $item }. Gescannt: { $count }.
scan-wrong = Falscher Artikel: Das ist { $item }.
scan-unknown = Der Code { $code } gehört nicht zu diesem Auftrag.
offline-ready = Offline nutzbar
help-offline = Dieser Browser hat Loadwright vollständig und braucht kein Netz.
offline-file = Offline-Kopie
help-offline-file = Dieser Server lässt sich nicht offline nutzen. Laden Sie Loadwright als eine Datei herunter, die vom Datenträger läuft.
update = Loadwright aktualisieren
update-other-tabs = Schließen Sie zuerst die anderen Tabs von Loadwright.
link-too-large = Dieser Plan ist zu groß für einen Link. Nutzen Sie die Datei.
