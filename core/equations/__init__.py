"""From equation files to flows and their errors. Knows nothing of grids."""
