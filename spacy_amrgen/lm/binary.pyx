"""Turn ARPA text, which KenLM must parse at each start, into its binary format, which it maps into memory.

The kenlm package has no `build_binary`, and its Config hides the setting that names the output. So the start
of that structure is declared here, and checked against KenLM's defaults before it is written to.
"""

import os

from .library import kenlm_module, quiet_config

cdef extern from *:
    """
    #include <string>
    namespace amrgen {
    struct Config {
        PyObject_HEAD
        bool show_progress;
        void* streams[2];
        int warnings[3];
        float unknown_score, buckets_per_entry;
        size_t memory;
        std::string temporary_folder;
        int complaints;
        const char* output;
    };
    static bool set_output(PyObject* wrapper, int complaints, const char* path) {
        Config* config = (Config*)wrapper;
        if ((size_t)Py_TYPE(wrapper)->tp_basicsize < sizeof(Config) || config->unknown_score != -100
            || config->buckets_per_entry != 1.5 || config->complaints != complaints || config->output)
            return false;
        config->output = path;
        return true;
    }
    }
    """
    bint set_output "amrgen::set_output"(object wrapper, int complaints, const char* path) noexcept


def write_binary(arpa, path):
    """Write the binary, and tell whether this build of KenLM could be made to."""
    kenlm, config = kenlm_module(), quiet_config()
    cdef bytes encoded = os.fsencode(path)
    if not set_output(config, config.arpa_complain, encoded):
        return False
    kenlm.Model(os.fsencode(arpa), config)
    return True
