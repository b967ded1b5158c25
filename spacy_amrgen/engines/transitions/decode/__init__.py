"""Find the best transitions for a syntax tree."""
