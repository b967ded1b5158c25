"""Implement Schick's transition-based generator."""
