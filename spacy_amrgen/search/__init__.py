"""The beam search over a forest of phrases. Knows nothing of AMR."""

from ..compiled import require_compiled

require_compiled(f"{__name__}.forest")
