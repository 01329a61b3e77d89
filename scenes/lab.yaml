# Three rooms in a row, with doors 1 m wide. Drawn for this project, not scanned.
image: lab.png
mode: trinary
resolution: 0.05
origin: [-2.0, -3.0, 0.0]
negate: 0
occupied_thresh: 0.65
free_thresh: 0.196
