# Machine-translated from en/report.ftl.

## Steps and the report

steps = Kroki
step-count =
    { $count ->
        [1] 1 krok
        [few] { $count } kroki
        [many] { $count } kroków
       *[other] { $count } kroków
    }
step-pallets =
    { $count ->
        [1] Paleta { $list }, na niej { $cargo }
       *[other] Palety { $list }, na każdej { $cargo }
    }
step-lengthwise = wzdłuż
step-crosswise = w poprzek
step-across = { $count } na szerokość
step-high = { $count } na wysokość
step-up-to-high = do { $count } na wysokość
step-deep = { $count } w głąb
step-front = przy przedniej ścianie
step-from-front = { $distance } od przodu
step-full-width = na całej szerokości
step-left = po lewej
step-right = po prawej
step-from-left = { $distance } od lewej
step-from-right = { $distance } od prawej
step-floor = na podłodze
step-above = { $distance } nad podłogą
instruction = Instrukcja
print = Drukuj…
report = Raport załadunku
report-print = Drukuj lub zapisz jako PDF
report-with-steps = Z krokami
reference = Nr ref.
notes = Uwagi
summary = Podsumowanie
load = Ładunek
container = Kontener
loaded = Załadowano
why = Powód
inside = Wymiary wewn.
length-used = Zajęta długość
cargo-weight = Waga towaru
gross-mass = Masa brutto
no-tare = Nieznana, dopóki nie podano tary kontenera.
report-load = Ładunek { $number } z { $count }, { $container }
report-centre = { $x } od przodu, { $y } od lewej, { $z } od podłogi
report-side = Z lewej strony
report-key = Liczby to kroki. Linia przerywana: luki do zabezpieczenia. Koło podzielone na ćwiartki to środek ciężkości. Lewa i prawa strona: patrząc od drzwi.
report-caveat = Plan sprawdzono tylko według reguł zlecenia. Mocowanie nie jest obliczane, a wiążąca jest tabliczka znamionowa. Masę brutto obliczono z podanych wag. Tara z szablonu jest tylko typowa.
report-pallets = Palety
report-pattern = Układ palety
report-sheets = { $count } między warstwami
report-layer =
    { $layers ->
        [1] Warstwa { $list }, { $level } nad paletą
       *[other] Warstwy { $list }
    }
cost = Koszt
cost-difference = Różnica
other-mix = Inny zestaw
step-nested =
    { $stacks ->
        [1] jedno w drugim, w jednym stosie z { $count } szt.
       *[other] jedno w drugim, w stosach po { $count } szt.
    }
step-staggered = na mijankę jak na rysunku, { $count } w pierwszym rzędzie
step-chocks =
    { $count ->
        [1] z 1 klinem
       *[other] z { $count } klinami
    }
step-grooves = w zagłębieniach warstwy poniżej
step-raised-floor = na podwyższonej podłodze
chocks = Kliny
report-key-chocks = Czarne znaki to kliny.
