"""Schick's transition-based generator."""
