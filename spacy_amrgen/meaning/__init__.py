"""Compare what a sentence says with what was meant: with its graph, its draft or its source."""
