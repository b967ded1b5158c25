"""Search a forest of phrases with a beam, knowing nothing of AMR."""

from ..compiled import require_compiled

require_compiled(f"{__name__}.forest")
