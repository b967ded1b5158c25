"""Parse English into AMR, as JAMR does (Flanigan et al. 2014)."""
