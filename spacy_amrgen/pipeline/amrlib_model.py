"""Where the first release kept the class that its `export-amrlib` folders name."""

from ..amrlib_adapter import Inference as Inference
