"""What English allows (thesis, 5.1)."""
