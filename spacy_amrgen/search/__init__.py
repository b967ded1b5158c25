"""The beam search over a forest of phrases. Knows nothing of AMR."""
