"""Hold the ways to turn a graph into a sentence, behind one protocol."""
