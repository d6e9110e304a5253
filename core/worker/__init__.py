"""The worker: its Python environment, and running commands in it. Standard library only."""
