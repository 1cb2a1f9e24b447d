# Machine-translated from en/result.ftl.

## The plan

no-plan = Nie ma jeszcze planu
no-plan-help = Wpisz towar, wybierz kontener i naciśnij „Planuj”.
nothing-loaded = Nic nie da się załadować
all-loaded =
    { $count ->
        [1] Sztuka jest załadowana.
       *[other] Załadowano wszystkie sztuki: { $loaded }.
    }
some-loaded = Załadowano: { $loaded }, zostaje: { $left }.
at-least =
    Potrzeba co najmniej { $count }, { $by ->
        [weight] według wagi
        [size] według wymiarów sztuk
        [floor] według powierzchni podłogi
        [amount] według limitów kontenera
       *[volume] według objętości użytkowej
    }.
straggler = Dłuższe szukanie może oszczędzić ten prawie pusty.
optimal-count = Najmniej kontenerów
optimal-cost = Najniższy koszt
optimal-fill = Najwięcej towaru
optimal-smallest = Najmniejsza możliwa
enclosure = Skrzynia { $size }
cannot-all-fit = Dowiedziono, że nie wszystko się zmieści.
within = To najlepszy znaleziony plan: żaden nie może być lepszy o więcej niż { $share }.
optimal-help = Dowiedziono, że żaden plan nie jest pod tym względem lepszy.
best-so-far = Dotąd najlepszy
stale = Ten plan jest nieaktualny: zlecenie się zmieniło.
loads = Ładunki
figures = Dane tego ładunku
fill = Wypełnienie
loading-length =
    { $unit ->
        [ft] Stopy ładowne
       *[m] Metry ładowne
    }
part-of = { $part } z { $whole }
of-payload = z { $payload } ładowności
of-length = z { $length }
no-payload = nie podano ładowności
in-this-load =
    { $count ->
        [1] W tym ładunku: 1 sztuka
        [few] W tym ładunku: { $pieces } sztuki
        [many] W tym ładunku: { $pieces } sztuk
       *[other] W tym ładunku: { $pieces } sztuk
    }
left-behind = Niezaładowane
reason-too-large = Nie mieści się w kontenerze
reason-door = Nie przechodzi przez drzwi
reason-too-heavy = Przekracza ładowność
reason-no-room = Brak miejsca w dostępnych kontenerach
reason-axles = Limity nacisku na osie
reason-balance = Zaburza wyważenie ładunku
reason-crushing = Nic, co ma nad sobą miejsce, tego nie uniesie
reason-floor-only = Musi stać na podłodze, a ta jest zajęta
reason-stop = Zaburza kolejność stopów
reason-priority = Ustępuje wyższemu priorytetowi
reason-order = Zamówienie nie mieści się w jednym kontenerze
reason-apart = Musi jechać osobno od reszty towaru
reason-line-load = Przeciąża podłogę
reason-limit = Przekroczyłoby limit kontenera
reason-stack-group = Brak miejsca przy towarze z tej samej grupy piętrowania
reason-unstable = Przewraca się w każdym ustawieniu
reason-removed = Wyjęto ręcznie
reason-together = Brak miejsca obok pozostałych sztuk
of-limit = z dozwolonych { $limit }
diagram = Ładunek z boku, ze środkiem ciężkości i osiami
balance =
    Środek ciężkości: { $along } { $end ->
        [rear] za
       *[front] przed
    } środkiem, { $across } w { $side ->
        [right] prawo
       *[left] lewo
    }, na { $height } wysokości.
balance-centred = Środek ciężkości: pośrodku, na { $height } wysokości.
more-question = Ile jeszcze się zmieści?
more-ask = Sprawdź
more-trying = Sprawdzanie…
more-none = Nie znaleziono miejsca na kolejną sztukę.
more-fit =
    { $count ->
        [1] Zmieści się jeszcze 1.
        [few] Zmieszczą się jeszcze { $count }.
        [many] Zmieści się jeszcze { $count }.
       *[other] Zmieści się jeszcze { $count }.
    }
more-add =
    { $count ->
        [1] Dodaj ją
       *[other] Dodaj je
    }
total-cost = Koszt całkowity
other-mixes = Inne znalezione zestawy
chocks-needed = Potrzebne kliny, żółte na widoku: { $count }.
