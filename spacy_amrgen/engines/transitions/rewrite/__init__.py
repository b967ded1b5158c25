"""Rewrite AMR's special constructions into the shape that English gives them."""
