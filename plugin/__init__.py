"""What Floodmark adds to the QGIS window."""
