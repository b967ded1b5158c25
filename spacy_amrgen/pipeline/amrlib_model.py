"""Keep the class that the first release's `export-amrlib` folders name, where they look for it."""

from ..amrlib_adapter import Inference as Inference
