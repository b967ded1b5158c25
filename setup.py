from Cython.Build import cythonize
from setuptools import Extension, setup

COMPILED = ["maxent.kernel", "lm.query", "lm.binary", "search.forest", "parse.table"]

setup(
    ext_modules=cythonize(
        [
            Extension(f"spacy_amrgen.{name}", [f"spacy_amrgen/{name.replace('.', '/')}.pyx"], language="c++")
            for name in COMPILED
        ],
        language_level=3,
    )
)
