"""Corpora, training, tuning and evaluation."""
