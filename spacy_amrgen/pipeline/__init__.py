"""The spaCy components, and building Docs."""
