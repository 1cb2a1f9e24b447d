# Machine-translated from en/pallets.ftl.

## Pallets

part-pallet = Paleta
part-case = Karton
case-take = Weź z towaru…
case-ship = Dodaj do towaru
case-shipped = Karton jest w towarze, który teraz trafia na palety.
case-upright = Pionowo
case-on-its-side = Na boku
case-on-end = Na sztorc
case-turn = Można obracać
case-round-or-nested = Okrągłe lub wsuwane
case-nested = Wsuwane
pallet-type = Typ palety
pallet-own = Własna paleta
pallet-stackable = Na pełnej palecie może stać druga
pallet-full = Pełna paleta
pallet-last = Ostatnia, { $count } szt.
stacking-column = W kolumnach
stacking-interlocked = Z przewiązaniem
help-pallet = Maks. wysokość obejmuje paletę. Ujemny nawis odsuwa kartony od krawędzi do środka.
help-two-stages = Każda pozycja wypełnia całe palety, nie wyżej, niż pozwala pojazd i jego drzwi, a reszta trafia na palety mieszane. Co nie mieści się na żadnej palecie, jedzie luzem.
standard-pallets = Na paletach standardowych
per-layer = W warstwie
per-pallet = Na palecie
deck-used = Zajęta pow.
pallets-needed = Potrzeba palet
gross-weight = Waga brutto
interlock = Przewiązanie
interlock-help = kartonów przykrywa styk
patterns = Układy
layers = Warstwy z góry
layer-optimal = Najwięcej w warstwie
layer-optimal-help = Dowiedziono, że żadna warstwa nie mieści więcej tak ustawionych kartonów.
layer-caption =
    { $layers ->
        [1] Warstwa
       *[other] Warstwy
    } { $list }: { $count ->
        [1] 1 karton
        [few] { $count } kartony
        [many] { $count } kartonów
       *[other] { $count } kartonów
    }, wys. { $height }
stack-none = Karton nie mieści się na palecie
stack-none-help = Porównaj jego wymiary i wagę z powierzchnią palety, maks. wysokością i ładownością.
stack-count =
    { $count ->
        [1] 1 karton na palecie
        [few] { $cases } kartony na palecie
        [many] { $cases } kartonów na palecie
       *[other] { $cases } kartonów na palecie
    }
stack-cases =
    { $count ->
        [1] 1 karton
        [few] { $count } kartony
        [many] { $count } kartonów
       *[other] { $count } kartonów
    }
stack-run =
    { $layers ->
        [1] 1 warstwa
        [few] { $layers } warstwy
        [many] { $layers } warstw
       *[other] { $layers } warstw
    } po { $count }
stack-summary =
    { $runs }, ograniczenie: { $by ->
        [weight] ładowność palety
        [crushing] nośność kartonu
        [support] podparcie kolejnej warstwy
       *[height] wysokość
    }.
stack-columns = w kolumnach
stack-interlock = { $share }% przewiązania
stack-mixed = warstwy mieszane
stack-blocks =
    { $count ->
        [1] 1 blok
        [few] { $count } bloki
        [many] { $count } bloków
       *[other] { $count } bloków
    }
stack-carries = obciążenie { $net } z { $limit }
stack-order =
    na { $cases } szt.{ $last ->
        [0] {""}
       *[other] , na ostatniej { $last }
    }
pallets-used =
    { $count ->
        [1] Użyto 1 palety.
       *[other] Użyto { $count } palet.
    }
on-pallets =
    { $count ->
        [1] i 1 paleta
        [few] i { $count } palety
        [many] i { $count } palet
       *[other] i { $count } palet
    }
case-nested-in = jedno w drugim
stack-straight = proste rzędy
stack-staggered = rzędy na mijankę
stack-irregular = bez rzędów
case-in-stacks =
    { $count ->
        [1] jedno w drugim, w jednym stosie
       *[other] jedno w drugim, w { $count } stosach
    }
