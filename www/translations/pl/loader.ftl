# Machine-translated from en/loader.ftl.

## On the tablet

share = Ładuj…
share-title = Ładuj według tego planu
help-share = Zeskanuj kod tabletem albo wyślij na niego link lub plik. Sam link zawiera cały plan: nic nie trafia na serwer.
share-file = Zapisz jako plik
link = Link do planu
link-code = Kod QR linku
link-copy = Kopiuj link
link-copied = Link skopiowano.
link-copy-by-hand = Zaznacz link i skopiuj go.
link-too-long = Ten plan jest za duży na kod QR. Użyj linku lub pliku.
link-none = Strona otwarta z dysku nie ma linku. Użyj pliku.
link-unreadable = Nie można otworzyć planu z tego linku. { $why } Link mógł zostać ucięty.
loader-start = Zacznij załadunek tutaj
loading-so-far = Załadunek: załadowano { $done } z { $count } szt.
loading-go-on = Kontynuuj załadunek
loading-undone = Załadunek był w toku i zaczyna się od nowa, bo plan się zmienił. „Cofnij” przywraca stary plan wraz z postępem.
loader-leave = Opuść tryb załadunku
loader-step = Krok { $number } z { $count }
loader-next = Następny ładunek
loader-load-done = Ten ładunek jest gotowy.
loader-all-done = Wszystko załadowano.
loader-no-plan = To zlecenie nie ma aktualnego planu.
loader-short = Brak sztuki lub uszkodzenie
help-loader-short = Ile sztuk? Reszta zostanie zaplanowana od nowa, wokół tego, co już załadowano.
loader-fewer = O jedną mniej
loader-more = O jedną więcej
loader-replan = Planuj bez nich
loader-note = Brak lub uszkodzenie: { $count } × { $item }
loader-replanned = Plan zaktualizowano. Kontynuuj od tego miejsca.
loader-worse = Powiadom planistę. Plan wymaga teraz: { $containers }. Niezaładowane sztuki: { $left }.
loader-failed = Bez nich nie znaleziono poprawnego planu, więc nic się nie zmieniło. Zapytaj planistę.
scan-right = Właściwa pozycja: { $item }. Zeskanowano: { $count }.
scan-wrong = Zła pozycja: to { $item }.
scan-unknown = Kodu { $code } nie ma w tym zleceniu.
offline-ready = Działa offline
help-offline = Ta przeglądarka ma cały program Loadwright i nie potrzebuje sieci.
offline-file = Kopia offline
help-offline-file = Z tego serwera nie można korzystać offline. Pobierz Loadwright jako jeden plik, który działa z dysku.
update = Aktualizuj Loadwright
update-other-tabs = Najpierw zamknij inne karty programu Loadwright.
link-too-large = Ten plan jest za duży na link. Użyj pliku.
