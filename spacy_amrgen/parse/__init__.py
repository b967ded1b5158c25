"""The text-to-AMR parser: JAMR (Flanigan et al. 2014)."""
