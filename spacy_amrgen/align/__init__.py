"""Find the tokens that express each node of a training graph."""
