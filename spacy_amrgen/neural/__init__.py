"""Fetch, convert and cache a pretrained model with its adapter. Nothing here knows AMR."""
