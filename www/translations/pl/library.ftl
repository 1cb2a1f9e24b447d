# Machine-translated from en/library.ftl.

## Stored jobs and the catalogue

job = Zlecenie
jobs = Zlecenia
job-name = Nazwa zlecenia
unnamed-job = Zlecenie bez nazwy
copy-of = { $name } (kopia)
piece-count =
    { $count ->
        [1] 1 sztuka
        [few] { $count } sztuki
        [many] { $count } sztuk
       *[other] { $count } sztuk
    }
jobs-search = Szukaj zleceń
jobs-none = Brak zleceń. Zlecenie zapisuje się, gdy tylko je zmienisz.
job-new = Nowe zlecenie
job-open = Otwórz
job-open-file = Otwórz plik…
job-rename = Zmień nazwę
job-duplicate = Powiel
job-delete = Usuń
job-deleted = Zlecenie usunięto.
help-jobs = Zlecenia są przechowywane tylko w tej przeglądarce.
help-not-persistent = Może je usunąć, gdy zabraknie jej miejsca, więc zrób kopię zapasową.
back-up = Kopia zapasowa
restore = Przywróć…
restored =
    Przywrócone zlecenia: { $jobs }. Wpisy katalogu i układy kolumn: { $others }.{ $copies ->
        [0] {""}
       *[other] {" "}Dodane obok innej wersji tego samego zlecenia: { $copies }.
    }{ $kept ->
        [0] {""}
       *[other] {" "}Wpisy, które się tu różnią i zostały bez zmian: { $kept }.
    }{ $unreadable ->
        [0] {""}
       *[other] {" "}Zlecenia, których ta wersja nie może otworzyć: { $unreadable }.
    }
catalogue = Katalog
catalogue-search = Szukaj w katalogu
catalogue-items = Zachowaj pozycje zlecenia
catalogue-containers = Zachowaj jego kontenery
catalogue-add = Dodaj do zlecenia
catalogue-added = Dodano „{ $name }” do zlecenia.
catalogue-stored = Zachowano w katalogu, w miejsce wpisów o tej samej nazwie: { $count }.
catalogue-faults = Najpierw popraw błędy w zleceniu.
catalogue-none = Nic tu nie ma. Zachowaj pozycje i kontenery, których często używasz.
help-catalogue = Wpisz nazwę pozycji w pustym wierszu, a katalog uzupełni resztę.
not-saved = Nie zapisano
record-newer = Dane pochodzą z nowszej wersji Loadwright.
record-damaged = Dane są uszkodzone.
job-unreadable = Nie można otworzyć zlecenia „{ $name }”. { $why } Zlecenie pozostaje bez zmian.
plan-unreadable = Nie można otworzyć planu zlecenia „{ $name }”. { $why } Plan pozostaje bez zmian, a Twoje zmiany trafią do kopii.
storage-unreadable = Nie można otworzyć wpisu przeglądarki „{ $key }”. { $why } Wpis pozostaje bez zmian.
storage-failed = Ta przeglądarka nie zapisuje Twojej pracy: jej pamięć jest pełna lub wyłączona. Wyeksportuj plik zlecenia, aby zachować pracę.
storage-refused = Pamięć przeglądarki jest pełna lub wyłączona, więc nic nie zmieniono.
storage-leave = To zlecenie nie jest zapisane. Opuścić je mimo to?
storage-conflict = Inna karta zmieniła to zlecenie w tym samym czasie. Zachowano obie wersje: pracujesz teraz nad „{ $name }”.
storage-deleted = Inna karta usunęła to zlecenie. Następna zmiana zapisze je ponownie.
storage-recovered = Odzyskano niezapisane zmiany w zleceniu „{ $name }”.
storage-plan-cut-off = Stronę zamknięto podczas zapisywania planu „{ $name }”. Może brakować ostatniej zmiany.
