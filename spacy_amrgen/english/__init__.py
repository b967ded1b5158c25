"""English words and spelling. Knows nothing of graphs."""
