## Stored jobs and the catalogue

job = Job
jobs = Jobs
job-name = Job name
unnamed-job = Untitled job
copy-of = { $name } (copy)
piece-count =
    { $count ->
        [1] 1 piece
       *[other] { $count } pieces
    }
jobs-search = Search the jobs
jobs-none = No jobs here. A job is saved as soon as you change it.
job-new = New job
job-open = Open
job-open-file = Open a file…
job-rename = Rename
job-duplicate = Duplicate
job-delete = Delete
job-deleted = The job is deleted.
help-jobs = Jobs are kept in this browser only.
help-not-persistent = It may clear them when it is short of room, so keep a backup.
back-up = Back up all
restore = Restore…
restored =
    Jobs restored: { $jobs }. Catalogue entries and layouts: { $others }.{ $copies ->
        [0] {""}
       *[other] {" "}Added beside a different state of the same job: { $copies }.
    }{ $kept ->
        [0] {""}
       *[other] {" "}Entries that differ here and were left as they are: { $kept }.
    }{ $unreadable ->
        [0] {""}
       *[other] {" "}Jobs that this version cannot open: { $unreadable }.
    }
catalogue = Catalogue
catalogue-search = Search the catalogue
catalogue-items = Keep this job’s items
catalogue-containers = Keep its containers
catalogue-add = Add to the job
catalogue-added = “{ $name }” is added to the job.
catalogue-stored = Kept in the catalogue, in place of any of the same name: { $count }.
catalogue-faults = Mend the job’s faults first.
catalogue-none = Nothing here. Keep the items and containers that you use again and again.
help-catalogue = Type an item’s name in an empty row, and the catalogue fills in the rest.
not-saved = Not saved
record-newer = It comes from a newer Loadwright.
record-damaged = It is damaged.
job-unreadable = “{ $name }” cannot be opened. { $why } It is left untouched.
plan-unreadable = The plan of “{ $name }” cannot be opened. { $why } It is left untouched, and your changes go into a copy.
storage-unreadable = The browser’s record “{ $key }” cannot be opened. { $why } It is left untouched.
storage-failed = This browser is not storing your work: its storage is full or turned off. Export a job file to keep it.
storage-refused = The browser’s storage is full or turned off, so nothing was changed.
storage-leave = This job is not saved. Leave it all the same?
storage-conflict = Another tab changed this job at the same time. Both are kept: you are now working on “{ $name }”.
storage-deleted = Another tab has deleted this job. Your next change saves it again.
storage-recovered = Changes to “{ $name }” that had not been saved are recovered.
storage-plan-cut-off = The page was closed while the plan of “{ $name }” was being saved. Its last change may be missing.
