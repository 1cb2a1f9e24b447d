# Machine-translated from en/view.ftl.

## The 3D view

viewpoint = Widok
view-overview = 3D
view-top = Góra
view-side = Bok
view-door = Drzwi
view-label = Ładunek w 3D. Obracaj przeciąganiem lub strzałkami, przesuwaj z klawiszem Shift, przybliżaj przewijaniem lub klawiszami plus i minus.
no-webgl = Ta przeglądarka nie ma WebGL2, więc nie można narysować ładunku. Planowanie działa mimo to: przeglądaj sztuki poniżej.
door = Drzwi
centre-of-gravity = Środek ciężkości
colour-by = Kolor wg
colour-item = Kolor wg pozycji
colour-layer = Kolor wg warstwy
colour-stop = Kolor wg stopu
colour-weight = Kolor wg wagi
colour-crush = Użycie nośności
colour-gaps = Luki do wypełnienia
legend-stop = Stop { $stop }
legend-gaps = Wypełnij lub zamocuj (kodeks CTU)
no-weights = nie podano wag
piece-carries = Obciążenie
piece-burden = { $weight }, { $share } nośności
play = Odtwórz kolejność załadunku
pause = Pauza
loading-order = Kolejność załadunku
previous-piece = Poprzednia sztuka
next-piece = Następna sztuka
previous-wall = Poprzednia ściana
next-wall = Następna ściana
wall-by-wall = Ścianami
wall-of = Ściana { $number } z { $count }
piece = Sztuka
piece-step = Krok
piece-size = Po ułożeniu
piece-stands = Stoi
stands-upright = pionowo
stands-side = na boku
stands-end = na sztorc
piece-x = Od przodu
piece-y = Od lewej
piece-z = Od podłogi
stands-standing = na stojąco
stands-along = na leżąco wzdłuż
stands-across = na leżąco w poprzek
piece-axis = Oś
