"""Read PENMAN of every dialect, normalise it, and enforce limits."""
