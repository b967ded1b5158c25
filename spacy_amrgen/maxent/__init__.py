"""Maximum entropy models: fitted by gradient descent, kept as arrays."""

from ..compiled import require_compiled

require_compiled(f"{__name__}.kernel")
