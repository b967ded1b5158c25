import os

from Cython.Build import cythonize
from setuptools import Extension, setup

COMPILED = "maxent.kernel maxent.descent maxent.crossing lm.query lm.binary search.forest parse.table".split()
# Debugging symbols take a third of the compiler's time.
FLAGS = [] if os.name == "nt" else ["-g0"]

setup(
    ext_modules=cythonize(
        [
            Extension(
                f"spacy_amrgen.{name}",
                [f"spacy_amrgen/{name.replace('.', '/')}.pyx"],
                language="c++",
                extra_compile_args=FLAGS,
            )
            for name in COMPILED
        ],
        language_level=3,
    ),
    options={"build_ext": {"parallel": os.cpu_count()}},
)
