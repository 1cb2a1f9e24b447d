## Jak dobrze ułożony jest ładunek

verdict = Ułożenie
verdict-good = Nie znaleziono wad w ułożeniu.
verdict-help = Sprawdzono wyważenie, zgniatanie, spadanie, osie, obciążenie podłogi i luki, o ile zlecenie podaje dane.
improving-the-stow = Poprawianie ułożenia…
stow-faults =
    { $count ->
        [0] Bez wad
        [1] 1 wada ułożenia
       *[other] Wady ułożenia: { $count }
    }
finding-show = Pokaż te sztuki
finding-and-others = { $cargo } i jeszcze { $more }
finding-front-heavy = Brak wyważenia: ciężar leży { $share } przed środkiem.
finding-rear-heavy = Brak wyważenia: ciężar leży { $share } za środkiem.
finding-left-heavy = Brak wyważenia: ciężar leży { $share } w lewo od środka.
finding-right-heavy = Brak wyważenia: ciężar leży { $share } w prawo od środka.
finding-top-heavy = Środek ciężkości leży wysoko, na { $share } wysokości.
finding-squashed = Zgniatane przez cięższy towar, do { $weight } na jednej sztuce.
finding-may-fall = Może się zsunąć i spaść. Przełóż albo zabezpiecz siatką lub pasami.
finding-axle = { $leg }: { $axle } – { $load }; limit to { $limit }.
finding-driving = { $leg }: na oś napędową przypada { $share } wagi; potrzeba { $needed }.
finding-restow = Przełóż tam towar.
finding-axles-unknown = Ciężki ładunek stoi { $share } przed środkiem. Wpisz osie, aby je sprawdzić.
finding-line-load = Podłoga przenosi { $load } w odległości { $from } od przodu; limit to { $limit }.
finding-bed = Ustaw każdą sztukę na drewnianym podkładzie o długości { $length }.
finding-headboard = Ładunek zaczyna się { $gap } za przednią ścianą. Zablokuj tę lukę.
finding-play-along = Wypełnij lub zablokuj luki wzdłuż ładunku: towar może się przesunąć o { $play }.
finding-play-across = Wypełnij luki w poprzek ładunku: towar może się przesunąć o { $play }.
finding-lane =
    Towar na { $count ->
        [1] stop
       *[other] stopy
    } { $stops } leży do { $depth } w głębi towaru na późniejsze stopy.
broken-bed-short = { $item }: drewniany podkład jest krótszy niż sztuka.
broken-bed-outside = { $item }: za blisko końca kontenera, by zmieścił się drewniany podkład.
broken-bed-off-floor = { $item }: ma drewniany podkład, ale nie stoi na podłodze.
floor-load = Podłoga: najwyżej { $load } z dozwolonych { $limit }.
piece-bed = Podkład
step-bed = na drewnianym podkładzie o długości { $length }
legs = Naciski osi
leg-departure = Przy wyjeździe
leg-after-stop = Po stopie { $stop }
leg-driving-share = Udział osi napędowej
report-faulty-loads =
    Wady w { $count ->
        [1] ładunku
       *[other] ładunkach
    } { $loads }.

## Lepsze plany

offer-tipping-saves = Wystarczy { $containers }, jeśli wolno przewrócić: { $items }.
offer-tipping-loads-more =
    { $count ->
        [1] Zmieści się jeszcze 1 sztuka
       *[other] Zmieści się więcej sztuk (o { $count })
    }, jeśli wolno przewrócić: { $items }.
offer-tipping = Pozwól przewracać
offer-one-more-helps =
    To ułożenie jest ceną najmniejszej liczby kontenerów. { $faults ->
        [0] W { $containers } nie ma wad.
       *[other] W { $containers } wad jest mniej.
    }
offer-one-more = Użyj o jeden więcej
