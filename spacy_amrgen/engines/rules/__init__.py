"""Provide what the rule-learning engines share: tables of rules, a chart decoder, and their training."""
