"""Estimate, import and query n-gram language models."""

from ..compiled import require_compiled

require_compiled(f"{__name__}.query")
