"""From a study area to an outlet, its basin and the basin's characteristics."""
