## Import

import = Import
import-open = Import…
import-title = Import a cargo list
import-drop = Drop a packing list here
import-choose = Choose a file…
import-paste = Or paste cells from a spreadsheet, with their header
import-reading = Reading…
import-one-file = Several files were dropped. Only the first is read.
help-import = Excel, OpenDocument, CSV or TSV, as the supplier sent it. You see what was understood before anything changes.
template = Download a template
template-name = Cargo list
template-quantity = Packages
template-weight = Weight per package
import-sheet = Sheet
import-encoding = Encoding
import-header = Header in row
import-sizes-in = Sizes in
import-weights-in = Weights in
import-mark = Numbers
import-as-in-file = As in the file
import-column = Column { $column }
import-remembered = Your earlier choices for this layout are applied. Check that they hold for this list. { $choices }.
chosen-role = “{ $header }”: { $role }
import-upright = Keep all upright
import-forget = Start afresh
import-unsettled = Settle the question above first.
import-totals =
    { $rows ->
        [1] 1 row
       *[other] { $rows } rows
    }: { $pieces } packages, { $volume }, { $weight }.
import-bad-rows =
    { $count ->
        [1] 1 bad row goes into the table, marked for you to mend.
       *[other] { $count } bad rows go into the table, marked for you to mend.
    }
import-add = Add to the cargo
import-replace = Replace the cargo
imported =
    { $count ->
        [1] 1 row is imported.
       *[other] { $count } rows are imported.
    }
row = Row
role-ignore = Not used
role-name = Name
role-code = Article no.
role-length = Length
role-width = Width
role-height = Height
role-sizes = L × W × H
role-quantity = Packages
role-numbers = Package numbers
role-inside = Pieces in one
role-weight = Weight of one
role-line-weight = Weight of the line
role-volume = Volume (to check)
role-stackable = Stackable
role-not-stackable = Not stackable
role-floor-only = Floor only
role-max-stack = Most pieces high
role-upright = Upright only
role-stop = Stop
role-length-unit = Unit of the sizes
role-weight-unit = Unit of weight
ask-sheet = Which sheet has the cargo?
ask-column = No column was found for “{ $role }”. Choose it below.
ask-only-volume = This list gives volumes and no sizes, so it cannot be planned. Ask the supplier for each package’s length, width and height.
ask-unlike = “{ $header }” counts other packages than the sizes describe: pallets against cartons. Choose the right column below, or confirm this one.
ask-numbered = Are the packages counted, or numbered?
ask-second-table = Row { $row } is the header of another table. Put each table on a sheet of its own.
ask-hidden =
    { $count ->
        [1] Row { $row } has cargo, and is hidden in the file.
       *[other] { $count } rows of cargo are hidden in the file, from row { $row } on.
    }
ask-no-cargo = There is no cargo under the header.
ask-rivals = Which column is “{ $role }”?
ask-length-unit = The file does not give the unit of the sizes. Which is it?
ask-weight-unit = The file does not give the unit of the weights. Which is it?
ask-mark = Row { $row } has “{ $text }”. What does the “{ $mark }” mark?
ask-weight-of = Is “{ $header }” the weight of one package, or of the whole line?
ask-counted = Does “{ $header }” count packages, or the pieces inside them?
answer-one-each = Each row is one package
answer-decimals = Decimals
answer-thousands = Thousands
answer-of-one = Of one package
answer-of-line = Of the whole line
answer-packages = Packages
answer-pieces = Pieces inside
answer-load = Load what is hidden
answer-skip = Leave it out
note-encoding = The text was read as { $name }. Check the names.
note-sheet = The sheet “{ $name }” was read. Others have sizes too.
note-unit = The sizes have no unit. The volumes show that they are in { $unit }.
note-kilograms = The weights have no unit, and are taken to be in kg.
note-mark = By the other figures, “{ $text }” in row { $row } is read as { $number }.
note-of-line = By the total, column { $column } is the weight of the whole line.
note-of-one = By the total, column { $column } is the weight of one package.
note-pieces = Column { $column } counts pieces, so it is divided by the pieces in one package and rounded up.
note-numbers = The packages are counted by their numbers in column { $column }.
note-as-packages = Column { $column } counts pieces, and each is taken for one package.
note-dense = Column { $column } is taken as the weight of one package, which makes the cargo denser than water. Is it the weight of the line?
note-handling = Row { $row } says “{ $text }”, which is not applied.
note-no-quantities = There is no quantity column, so each row is one package.
note-no-weights = There is no gross weight column, so the cargo weighs nothing.
note-unused = Column { $column } (“{ $header }”) has numbers, and is not used.
note-no-weight = Row { $row } has no weight, so it weighs nothing.
note-remark = Row { $row } (“{ $text }”) has no sizes and no quantity, and is left out.
note-none = Row { $row } has a quantity of 0, and is left out.
note-hidden = Row { $row } is hidden, and is left out.
note-total = Row { $row } states a total of { $stated } for “{ $role }”, but the rows add up to { $found }.
note-row = Row { $row } states { $stated } for “{ $role }”, but its other cells give { $found }.
flaw-missing = { $role } is empty.
flaw-number = { $role }: “{ $text }” is not a number.
flaw-sizes = “{ $text }” is not three sizes, such as 60x40x30.
flaw-date = { $role } has been turned into a date by the spreadsheet.
flaw-unit = { $role }: “{ $text }” has a unit that does not suit it.
flaw-positive = { $role }: “{ $text }” must be more than 0.
flaw-whole = { $role }: “{ $text }” is not a whole number.
flaw-large = { $role }: “{ $text }” is too large.
flaw-yes-no = { $role }: “{ $text }” is neither yes nor no.
flaw-merged = { $role }: “{ $text }” is merged over several rows of cargo. Give the weight of each.
flaw-shifted = The row does not have as many cells as the header, so they may be in the wrong columns.
list-too-much = The file holds too much to be opened ({ $cause }).
list-too-long = The list is past the limit of 5,000 item lines, 20,000 rows or 256 columns.
list-too-many-pieces = The quantities add up to more than the limit of 100,000 pieces.
list-empty = The file is empty.
list-unknown-kind = This is not CSV, TSV, xlsx, xls or ods. Save it as one of those.
list-locked = The workbook has a password. Save a copy without one.
list-broken-text = The text is damaged in line { $row }, or mixes encodings.
list-open-quote = A quotation mark in row { $row } is not closed.
list-no-row = Row { $row } is empty, so it cannot be the header.
list-damaged = The file is damaged, or is not a workbook ({ $cause }).
file-too-large = The file is larger than the limit of 20 MB.
file-unreadable = The file cannot be read. ({ $cause })
file-crash = The file is damaged, or needs more than the limit of 512 MB of memory. ({ $cause })
file-load = A part of Loadwright could not be loaded. Your job is safe: reload the page. ({ $cause })
