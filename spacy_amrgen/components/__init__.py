"""Define the spaCy components."""
