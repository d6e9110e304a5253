"""The sites that a user collects, and how a project stores them."""
