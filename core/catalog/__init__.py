"""The datasets and basin characteristics that Floodmark knows, read from `resources`."""
