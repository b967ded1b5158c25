"""Tune a trained generator on dev sets."""
