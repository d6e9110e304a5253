"""From a DEM and layers to a study area. Runs in the worker only."""
