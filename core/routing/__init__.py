"""Routing a grid tile by tile, in the worker: from heights to the drainage index."""
