## Export

export = Export
export-needs-plan = The rest needs a plan that is up to date.
export-file = Job file
help-export-file = The job with its plan. It opens again exactly.
export-xlsx = Excel workbook
help-export-xlsx = A summary, the loads, and the steps with positions.
export-csv = CSV
help-export-csv = The same tables in one text file.
export-picture = Picture
help-export-picture = The 3D view as it is now, as PNG.
export-gltf = 3D model
help-export-gltf = This load as glTF.
export-leftovers = Leftovers as a new job
help-export-leftovers = Plan what was left behind.
export-job = Job for programs
help-export-job = JSON for the command line and the engine.
export-xml = Result XML
help-export-xml = This load in the format of Milevičius’s thesis.
leftovers-of = { $name }, leftovers
part-chock = Chock
chock-side = Side of the piece
chock-front = towards the front wall
chock-rear = towards the door
limit-name = Amount
export-xml-only-boxes = This format has only separate boxes, and the load has cylinders or nested pieces. The workbook and the 3D model can show them.
