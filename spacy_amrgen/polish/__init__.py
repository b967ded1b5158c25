"""A neural editor corrects the English of a draft, and a check refuses what changes its meaning."""
