"""From a point to an estimate. The map tool, the algorithms and the commands all come here."""
