"""Fit maximum entropy models, and keep them as arrays."""

from ..compiled import require_compiled

require_compiled(f"{__name__}.kernel")
