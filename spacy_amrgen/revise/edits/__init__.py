"""Carry each kind of edit to a graph into its sentence."""
