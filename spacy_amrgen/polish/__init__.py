"""Have a neural editor correct the English of a draft, and refuse what changes its meaning."""
