## How to load

how-to-load = How to load
way = Way of loading
method = Method
way-densest = As dense as possible
way-walls = Wall by wall
way-layers = Level tiers
way-centre = From the centre out
way-given = In the order given
way-other = As set under Advanced
help-way-densest = Tries all the ways, and keeps the fullest load.
help-way-walls = The easiest to load by hand: each wall across the container is finished before the next.
help-way-layers = Every piece stands wholly on what is under it.
help-way-centre = Keeps the weight in the middle, at some cost in fill.
help-way-given = As off a conveyor: the pieces go in as the list has them, and a container is closed when the next does not fit.
help-way-other = Uses the method “{ $method }”.
compare = Compare
compare-title = Your job, loaded in each way
compare-help =
    Each way gets up to { $count ->
        [1] 1 second
       *[other] { $count } seconds
    }. The picture, the fill and the balance are those of the first load.
compare-waiting = Waiting…
compare-use = Use this plan
compare-offset = Weight off centre
compare-picture = The first load
