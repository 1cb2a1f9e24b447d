# Machine-translated from en/export.ftl.

## Export

export = Eksport
export-needs-plan = Reszta wymaga aktualnego planu.
export-file = Plik zlecenia
help-export-file = Zlecenie z planem. Otworzy się dokładnie w tej postaci.
export-xlsx = Skoroszyt Excel
help-export-xlsx = Podsumowanie, ładunki i kroki z położeniami.
export-csv = CSV
help-export-csv = Te same trzy tabele w jednym pliku tekstowym.
export-picture = Obraz
help-export-picture = Bieżący widok 3D jako PNG.
export-gltf = Model 3D
help-export-gltf = Ten ładunek jako glTF.
export-leftovers = Reszta jako nowe zlecenie
help-export-leftovers = Zaplanuj to, czego nie załadowano.
export-job = Zlecenie dla programów
help-export-job = JSON dla wiersza poleceń i modułu obliczeń.
export-xml = Wynik XML
help-export-xml = Ten ładunek w formacie z pracy dyplomowej Milevičiusa.
leftovers-of = { $name }, reszta
