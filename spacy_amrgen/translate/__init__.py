"""Translate between English and another language, by way of AMR. Its models load by registered name."""
