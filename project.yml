title: Train spacy-amrgen
description: >-
  Prepares the corpora, then trains, evaluates and packages a generator and a parser. After `spacy project assets` it
  uses the public corpora; before, a small model-labelled sample.

vars:
  config: default
  # The top folder of an LDC release, or any folder with training/, dev/ and test/.
  corpus: assets
  # Whether that corpus is to "replace" the public graphs, or "add" to them.
  combine: replace
  # Who made its graphs: "gold" for people, or "parser".
  quality: gold
  # The spaCy pipeline that tags and parses. Empty means en_core_web_sm, else any English one.
  english: ""
  n_process: 2
  version: 0.1.0

directories: [assets, corpus, training, metrics, packages]

workflows:
  all: [prepare, prepare-text, align, train, evaluate, train-parser, evaluate-parser, package]
  translate: [prepare-translation, train-translation, evaluate-translation]

commands:
  - name: prepare
    help: Tag and parse the sentences of the graphs.
    script:
      - >-
        python -m spacy_amrgen prepare assets corpus/parsed --corpus "${vars.corpus}"
        --combine ${vars.combine} --quality ${vars.quality}
        --english "${vars.english}" --n-process ${vars.n_process}
    deps: [assets, "${vars.corpus}"]
    outputs: [corpus/parsed]

  - name: prepare-text
    help: Tag and parse the plain text.
    script:
      - >-
        python -m spacy_amrgen prepare-text assets corpus/parsed/held-out.json corpus/text.spacy
        --english "${vars.english}" --n-process ${vars.n_process}
    deps: [assets, corpus/parsed/held-out.json]
    outputs: [corpus/text.spacy]

  - name: align
    help: Align nodes to tokens.
    script:
      - >-
        python -m spacy_amrgen align configs/${vars.config}.cfg corpus/parsed corpus/aligned
        --dictionaries assets --n-process ${vars.n_process}
    deps: ["configs/${vars.config}.cfg", corpus/parsed]
    outputs: [corpus/aligned]

  - name: train
    help: Train the lexicon, the language models and the maximum entropy models.
    script:
      - python -m spacy assemble configs/${vars.config}.cfg training/${vars.config}
    deps: ["configs/${vars.config}.cfg", corpus/aligned, corpus/text.spacy]
    outputs: ["training/${vars.config}"]

  - name: evaluate
    help: Score the dev and test sets, and write the report.
    script:
      - >-
        python -m spacy_amrgen evaluate corpus/parsed --model training/${vars.config}
        --aligned corpus/aligned/dev.spacy --output metrics/${vars.config}.json
        --report metrics/${vars.config}.html
    deps: ["training/${vars.config}", corpus/parsed]
    outputs: ["metrics/${vars.config}.json", "metrics/${vars.config}.html"]

  - name: train-parser
    help: Train the parser.
    script:
      - python -m spacy assemble configs/parser.cfg training/parser
    deps: [configs/parser.cfg, corpus/aligned]
    outputs: [training/parser]

  - name: evaluate-parser
    help: Score the parser, and the round trip through it and the generator.
    script:
      - >-
        python -m spacy_amrgen evaluate corpus/parsed --smatch --parser-model training/parser
        --model training/${vars.config} --output metrics/parser.json --n-process ${vars.n_process}
    deps: [training/parser, "training/${vars.config}", corpus/parsed]
    outputs: [metrics/parser.json]

  - name: package
    help: Build a wheel of the trained pipeline.
    script:
      - >-
        python -m spacy package training/${vars.config} packages --name amrgen_${vars.config}
        --version ${vars.version} --build none --force
      # Built without isolation, which would need a network.
      - python -m build --wheel --no-isolation packages/en_amrgen_${vars.config}-${vars.version}
    deps: ["training/${vars.config}"]
    outputs: ["packages/en_amrgen_${vars.config}-${vars.version}/dist"]

  - name: tune
    help: Tune the search's weights on the dev sets, and write them into the config.
    script:
      - >-
        python -m spacy_amrgen tune corpus/parsed --model training/${vars.config}
        --config configs/${vars.config}.cfg --n-process ${vars.n_process}
    deps: ["training/${vars.config}", corpus/parsed]

  - name: embed
    help: Make the trained models the ones inside the package.
    script:
      - python -m spacy_amrgen embed training/${vars.config} training/parser
    deps: ["training/${vars.config}", training/parser]
    outputs: [spacy_amrgen/model, spacy_amrgen/parse/model]

  - name: prepare-translation
    help: Align the Chinese sentences of The Little Prince to their English graphs.
    script:
      - python -m spacy_amrgen prepare-translation assets/amr-bank-struct-v1.6.txt corpus/zh/tokenised
      - python -m spacy_amrgen align configs/translate.cfg corpus/zh/tokenised corpus/zh/aligned
    deps: [assets/amr-bank-struct-v1.6.txt, configs/translate.cfg]
    outputs: [corpus/zh]

  - name: train-translation
    help: Train a parser from Chinese to English AMR, and put the generator after it.
    script:
      - python -m spacy assemble configs/translate.cfg training/translate
    deps: [configs/translate.cfg, corpus/zh]
    outputs: [training/translate]

  - name: evaluate-translation
    help: Score the graphs and the English.
    script:
      - >-
        python -m spacy_amrgen evaluate corpus/zh/tokenised --pipeline training/translate --field zh
        --output metrics/translate.json --n-process ${vars.n_process}
    deps: [training/translate, corpus/zh]
    outputs: [metrics/translate.json]

assets:
  - dest: assets/amr-bank-struct-v3.0.txt
    url: https://raw.githubusercontent.com/flipz357/AMR-World/e088f76b928661a6028632dc7b0a4a0c419ba08a/data/reference_amrs/amr-bank-struct-v3.0.txt
    checksum: "f2e0399eb121c048d0c3cfd769bf1688"
    description: "Annotated at LDC, SDL, University of Colorado and USC/ISI; released publicly by ISI, no licence text"
  - dest: assets/amr-bank-struct-v1.6.txt
    url: https://raw.githubusercontent.com/flipz357/AMR-World/e088f76b928661a6028632dc7b0a4a0c419ba08a/data/reference_amrs/amr-bank-struct-v1.6.txt
    checksum: "cb9075e445b456dd4bfd03e1559d4d53"
    description: "Annotated at LDC, SDL, University of Colorado and USC/ISI; released publicly by ISI, no licence text"
  - dest: assets/amr-release-training-bio.txt
    url: https://raw.githubusercontent.com/flipz357/AMR-World/e088f76b928661a6028632dc7b0a4a0c419ba08a/data/reference_amrs/amr-release-training-bio.txt
    checksum: "ee4c78486fe88d73697c825f109a6a3b"
    description: "Annotated at LDC, SDL, University of Colorado and USC/ISI; released publicly by ISI, no licence text"
  - dest: assets/amr-release-dev-bio.txt
    url: https://raw.githubusercontent.com/flipz357/AMR-World/e088f76b928661a6028632dc7b0a4a0c419ba08a/data/reference_amrs/amr-release-dev-bio.txt
    checksum: "cf4bca96d12368df8cc05d2e13fb63e5"
    description: "Annotated at LDC, SDL, University of Colorado and USC/ISI; released publicly by ISI, no licence text"
  - dest: assets/amr-release-test-bio.txt
    url: https://raw.githubusercontent.com/flipz357/AMR-World/e088f76b928661a6028632dc7b0a4a0c419ba08a/data/reference_amrs/amr-release-test-bio.txt
    checksum: "3dddbaaad30587b2141407e068d68ad3"
    description: "Annotated at LDC, SDL, University of Colorado and USC/ISI; released publicly by ISI, no licence text"
  - dest: assets/have-org-role-91-roles-v1.06.txt
    url: https://raw.githubusercontent.com/flipz357/AMR-World/e088f76b928661a6028632dc7b0a4a0c419ba08a/data/dictionaries/have-org-role-91-roles-v1.06.txt
    checksum: "798c9a08db70b97236ddaa6a2c5292f2"
    description: "Ulf Hermjakob (USC/ISI) and PropBank; released publicly by ISI, no licence text"
  - dest: assets/have-rel-role-91-roles-v1.06.txt
    url: https://raw.githubusercontent.com/flipz357/AMR-World/e088f76b928661a6028632dc7b0a4a0c419ba08a/data/dictionaries/have-rel-role-91-roles-v1.06.txt
    checksum: "6ebf0d38db5e4f1b88ed2cac57531982"
    description: "Ulf Hermjakob (USC/ISI) and PropBank; released publicly by ISI, no licence text"
  - dest: assets/morph-verbalization-v1.01.txt
    url: https://raw.githubusercontent.com/flipz357/AMR-World/e088f76b928661a6028632dc7b0a4a0c419ba08a/data/dictionaries/morph-verbalization-v1.01.txt
    checksum: "0f015d7fb583191dbd4c6818c17037f5"
    description: "Ulf Hermjakob (USC/ISI) and PropBank; released publicly by ISI, no licence text"
  - dest: assets/verbalization-list-v1.06.txt
    url: https://raw.githubusercontent.com/flipz357/AMR-World/e088f76b928661a6028632dc7b0a4a0c419ba08a/data/dictionaries/verbalization-list-v1.06.txt
    checksum: "a76ab5655d08de6c6d9d096b77eb3d81"
    description: "Ulf Hermjakob (USC/ISI) and PropBank; released publicly by ISI, no licence text"
  - dest: assets/propbank-amr-frames-arg-descr.txt
    url: https://raw.githubusercontent.com/flipz357/AMR-World/e088f76b928661a6028632dc7b0a4a0c419ba08a/data/dictionaries/propbank-amr-frames-arg-descr.txt
    checksum: "84897b5abea41b45c3a3d0e053ada41c"
    description: "Ulf Hermjakob (USC/ISI) and PropBank; released publicly by ISI, no licence text"
  - dest: assets/alignment-release-bio-training.txt
    url: https://raw.githubusercontent.com/raosudha89/bioAMR/7d5448fac69a992a327185baa4c53b139690e000/data/alignment-release-bio-training.txt
    checksum: "7b80db5e89d3bdf6df6eadbce662eb21"
    description: "Annotated at LDC, SDL, University of Colorado and USC/ISI; released publicly by ISI, no licence text"
  - dest: assets/qald-9-amr-train.txt
    url: https://raw.githubusercontent.com/IBM/AMR-annotations/5f1f224f208ce0f2ed2c5487699cde5c5e2139ea/qald-9-amr/qald-9-amr-train.txt
    checksum: "c68b353207e6b355863662a835497742"
    description: "Lee et al. 2022, IBM; Apache-2.0"
  - dest: assets/qald-9-amr-test.txt
    url: https://raw.githubusercontent.com/IBM/AMR-annotations/5f1f224f208ce0f2ed2c5487699cde5c5e2139ea/qald-9-amr/qald-9-amr-test.txt
    checksum: "fd663f7de6c27bd9e2d8c72b1bed8de2"
    description: "Lee et al. 2022, IBM; Apache-2.0"
  - dest: assets/amr_dialogue_corpus.penman
    url: https://raw.githubusercontent.com/emorynlp/wiser/bea0996b2379a7208891dd67762258a516a7cea0/wiser-dialogue/amr_dialogue_corpus.penman
    checksum: "780468c12e77b5f75056439e77b73f2f"
    description: "Emory NLP; repository Apache-2.0"
  - dest: assets/amr-guidelines-1_2_5.txt
    url: https://raw.githubusercontent.com/rali-udem/gophi/f73cd5c1d8bf78ae2ad218d9395d374b0c8def46/amr-examples/amr-guidelines-1_2_5.txt
    checksum: "032b59af0d5d3236f969c51d65bb8080"
    description: "Examples of the AMR guidelines, collected by RALI; no licence text"
  - dest: assets/amr-examples.txt
    url: https://raw.githubusercontent.com/rali-udem/gophi/f73cd5c1d8bf78ae2ad218d9395d374b0c8def46/amr-examples/amr-examples.txt
    checksum: "851e9351728e4d8cf2345285cb46eeeb"
    description: "Collected by RALI; no licence text"
  - dest: assets/soteu_speeches_sentences_amr.csv
    url: https://raw.githubusercontent.com/pournaki/soteu-narratives/cdf2881c199ecf8b454953ddc5f2b4c013358336/data/soteu_speeches_sentences_amr.csv
    checksum: "3c9021c45e40eea83d86edad9975b4e6"
    description: "Parser output on State of the European Union speeches; no licence text"
  - dest: assets/squad_amrs_sentence_level_636.csv
    url: https://raw.githubusercontent.com/Ankushr785/abstract-meaning-representation-efficacy/c11942f7c2fd597fe714e2bbfbe71225a77b0dae/squad_amrs_sentence_level_636.csv
    checksum: "d088b413feb0477a6fae212849ab3582"
    description: "Parser output on SQuAD paragraphs (Wikipedia text); no licence text"
  - dest: assets/squad_amrs_sentence_level_636_1000.csv
    url: https://raw.githubusercontent.com/Ankushr785/abstract-meaning-representation-efficacy/c11942f7c2fd597fe714e2bbfbe71225a77b0dae/squad_amrs_sentence_level_636_1000.csv
    checksum: "5e40e7e8d6a2bc2f529d92714d4fb580"
    description: "Parser output on SQuAD paragraphs (Wikipedia text); no licence text"
  - dest: assets/masc_tagged.zip
    url: https://raw.githubusercontent.com/nltk/nltk_data/5db857e6f7df11eabb5e5665836db9ec8df07e28/packages/corpora/masc_tagged.zip
    checksum: "a03d3ae8c6c2a1707885066e4d62582a"
    description: "MASC, American National Corpus; free for research and development, commercial use included"
  - dest: assets/state_union.zip
    url: https://raw.githubusercontent.com/nltk/nltk_data/5db857e6f7df11eabb5e5665836db9ec8df07e28/packages/corpora/state_union.zip
    checksum: "044f2d20c592b17a26ac0102111833c9"
    description: "US State of the Union addresses, as packaged by NLTK; public domain"
  - dest: assets/names.zip
    url: https://raw.githubusercontent.com/nltk/nltk_data/5db857e6f7df11eabb5e5665836db9ec8df07e28/packages/corpora/names.zip
    checksum: "93844d7c995ad28f40528c08a3430175"
    description: "Names Corpus, Mark Kantrowitz and Bill Ross; any use, with credit"
  - dest: assets/onestop-adv-int.txt
    url: https://raw.githubusercontent.com/nishkalavallabhi/OneStopEnglishCorpus/37f8db3945cd2f3cc0caafe45674147b224349be/Sentence-Aligned/ADV-INT.txt
    checksum: "0a72068553f5b11b24a65f67f928e401"
    description: "OneStopEnglish, Vajjala and Lučić 2018; CC BY-SA 4.0"
  - dest: assets/wikitext-2-valid.txt
    url: https://raw.githubusercontent.com/pytorch/examples/77f55b912142e11fcfdf5b530231fb9c52f181e8/word_language_model/data/wikitext-2/valid.txt
    checksum: "d756d22ab2310e7e60c094bea5c5a8eb"
    description: "WikiText-2, Merity et al. 2016, from Wikipedia; CC BY-SA"
  - dest: assets/wikitext-2-test.txt
    url: https://raw.githubusercontent.com/pytorch/examples/77f55b912142e11fcfdf5b530231fb9c52f181e8/word_language_model/data/wikitext-2/test.txt
    checksum: "781c9418ab9414bd09e4aad825aae752"
    description: "WikiText-2, Merity et al. 2016, from Wikipedia; CC BY-SA"
  - dest: assets/arguments-src.amr
    url: https://raw.githubusercontent.com/Heidelberg-NLP/amr-argument-sim/ff57654e2ef7406f6bf3c8fa91bd9fc99f7dd9f3/data/amr.src
    checksum: "f5e32104e4a3da1cd8ae7be7ef9e0aae"
    description: "Parser output on web arguments, Opitz et al. 2021, Heidelberg NLP; repository MIT"
  - dest: assets/arguments-tgt.amr
    url: https://raw.githubusercontent.com/Heidelberg-NLP/amr-argument-sim/ff57654e2ef7406f6bf3c8fa91bd9fc99f7dd9f3/data/amr.tgt
    checksum: "ff7d8c5c965afc47e3facb0d2abf5bca"
    description: "Parser output on web arguments, Opitz et al. 2021, Heidelberg NLP; repository MIT"
  - dest: assets/sts3k-a.amr
    url: https://raw.githubusercontent.com/bmmlab/compositional-semantics-eval/c310abbe8a50f38135a67939d3e71a878ef359bb/Data-model/Sentence%20Parses/AMR%20Parsing/STS3k_all_a_AMR_parse.txt
    checksum: "874628c1acef4ba0b60f878dc6532bb4"
    description: "Parser output on the STS3k sentences, bmmlab/compositional-semantics-eval; no licence text"
  - dest: assets/sts3k-b.amr
    url: https://raw.githubusercontent.com/bmmlab/compositional-semantics-eval/c310abbe8a50f38135a67939d3e71a878ef359bb/Data-model/Sentence%20Parses/AMR%20Parsing/STS3k_all_b_AMR_parse.txt
    checksum: "72e269876c7bba4f50db5b0435f171ab"
    description: "Parser output on the STS3k sentences, bmmlab/compositional-semantics-eval; no licence text"
