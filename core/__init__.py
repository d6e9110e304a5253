"""The hydrology. Nothing in here imports QGIS or Qt."""
