"""A synthetic valley with its layers. Runs in the worker only."""
