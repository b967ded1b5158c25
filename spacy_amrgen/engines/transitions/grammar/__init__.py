"""Say what English allows (thesis, 5.1)."""
