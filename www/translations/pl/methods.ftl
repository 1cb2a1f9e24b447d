# Machine-translated from en/methods.ftl.

## How to load

how-to-load = Jak ładować
way = Sposób załadunku
method = Metoda
way-densest = Jak najciaśniej
way-walls = Ściana po ścianie
way-layers = Równe warstwy
way-centre = Od środka
way-given = W podanej kolejności
way-other = Jak w „Zaawansowane”
help-way-densest = Próbuje wszystkich sposobów i zachowuje najpełniejszy ładunek.
help-way-walls = Najłatwiejszy do ręcznego załadunku: każdą ścianę w poprzek kontenera kończy się przed następną.
help-way-layers = Każda sztuka stoi całą podstawą na tym, co jest pod nią.
help-way-centre = Trzyma ciężar pośrodku, nieco kosztem wypełnienia.
help-way-given = Jak z taśmy: sztuki wchodzą w kolejności z listy, a kontener jest zamykany, gdy następna się nie mieści.
help-way-other = Używa metody „{ $method }”.
compare = Porównaj
compare-title = Twoje zlecenie załadowane na każdy sposób
compare-help =
    Każdy sposób dostaje do { $count ->
        [1] 1 sekundy
       *[other] { $count } sekund
    }. Obraz, wypełnienie i wyważenie dotyczą pierwszego ładunku.
compare-waiting = Czeka…
compare-use = Użyj tego planu
compare-offset = Ciężar od środka
compare-picture = Pierwszy ładunek
