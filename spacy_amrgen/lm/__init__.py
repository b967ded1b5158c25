"""Estimate, import and query n-gram language models."""
