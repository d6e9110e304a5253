"""The parts of `scripts/benchmark speed`."""
