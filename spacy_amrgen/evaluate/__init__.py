"""Score sentences and graphs, and report on them."""
