# Machine-translated from en/export.ftl.

## Export

export = Eksport
export-needs-plan = Reszta wymaga aktualnego planu.
export-file = Plik zlecenia
help-export-file = Zlecenie z planem. Otworzy się dokładnie w tej postaci.
export-xlsx = Skoroszyt Excel
help-export-xlsx = Podsumowanie, ładunki i kroki z położeniami.
export-csv = CSV
help-export-csv = Te same tabele w jednym pliku tekstowym.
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
part-chock = Klin
chock-side = Strona sztuki
chock-front = od przedniej ściany
chock-rear = od drzwi
limit-name = Wielkość
export-xml-only-boxes = Ten format zna tylko osobne prostopadłościany, a ładunek zawiera walce lub sztuki włożone jedna w drugą. Skoroszyt i model 3D mogą je pokazać.
