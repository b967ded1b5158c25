"""The transition system, its constraints, features and oracle."""
