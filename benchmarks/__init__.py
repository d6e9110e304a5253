"""The measurements that the manual quotes. `scripts/benchmark` runs them."""
