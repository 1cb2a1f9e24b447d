## Building a pallet, and its label

pallet-of = Paleta { $number } z { $count }
pallets-of =
    { $count ->
        [1] Paleta { $list } z { $all }
       *[other] Palety { $list } z { $all }
    }
cases = Kartony
cases-of-items = { $cases } szt. z { $items } pozycji
item-number = Nr
height-above-deck = Wysokość nad paletą
pallet-step = Krok na palecie
pallet-front = Przód
pallets-in-load = Palety: wybierz jedną, aby zobaczyć, jak ją ułożyć
pallet-back = Wróć do ładunku { $number }
previous-pallet = Poprzednia paleta
next-pallet = Następna paleta
pallet-print = Arkusz i etykieta…
pallet-steps = Jak ją ułożyć
step-by-step = Krokami
previous-step = Poprzedni krok
next-step = Następny krok
case-place = Miejsce
case-front = z przodu
case-back = z tyłu
case-from-front = { $distance } od przodu
case-from-back = { $distance } od tyłu
case-as-shown = jak na rysunku
case-on-deck = wprost na palecie
case-on-sheet = na przekładce
case-on-cases = na nr { $list }
case-above-deck = { $distance } nad paletą
case-number = Nr { $number }
case-of = Karton { $number } z { $count }
loader-work = Nad czym pracować
loader-build = Ułóż paletę { $number }
loader-is-built = Paleta { $number } jest ułożona
loader-load-pallets = Załaduj palety
loader-label = Naklej jej etykietę.
building-so-far = Ułożone palety: { $done } z { $count }.
labels-outdated = Wydrukuj nowe etykiety dla palet: { $list }.
scan-case = Położono: { $item }.
scan-early = Jeszcze nie: { $item } to karton { $number } tej palety.
scan-right-pallet = Właściwa paleta: { $number }.
scan-wrong-pallet = Niewłaściwa paleta: to paleta { $number }.
scan-other-label = Ta etykieta jest nieaktualna albo pochodzi z innego zlecenia.
help-case-short = Ile sztuk? Tylko ta paleta zostanie zaplanowana od nowa.
printout = Co wydrukować
printout-sheets = Arkusze palet
printout-labels = Etykiety palet
report-last-pallet = Układ palety: ostatnia paleta
report-layer-cargo = { $count } × { $item }, wysokość { $height }
report-picking-key = Każdy krok widać z góry, a strzałka wskazuje przód palety. Jego kartony mają numer i kolor swojej pozycji. Już położone są szare, tym jaśniejsze, im wyżej leżą.
report-key-pallets = P oznacza numer palety.
