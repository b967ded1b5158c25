"""Implement the graph-to-string grammar of Horvat (2017), for DMRS."""
