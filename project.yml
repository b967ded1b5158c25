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
  # Whether to "stop" if a download of the public text failed, or to "skip" what is missing.
  missing: stop
  # The spaCy pipeline that tags and parses. Empty means en_core_web_sm, else any English one.
  english: ""
  # How many plain sentences to draw for the parser to label.
  sentences: 260000
  # The share of those that the embedded neural parser labels again, from 0 to 1. It needs the [neural] extra.
  neural: 0
  # The model that the editor is tuned from.
  editor_base: google/flan-t5-base
  # For `translate-pair`: spaCy's code for a language, and a file with English, a tab and that language on each
  # line. Or two files whose lines match: English in `pairs`, and the other language in `translations`.
  language: de
  pairs: assets/text/tatoeba-deu-eng.zip
  translations: ${vars.pairs}
  n_process: 2
  version: 0.1.0
  # Where the assets come from.
  from_erg: https://raw.githubusercontent.com/delph-in/erg/af1a9d13767d7730576c899c74804682879936f6/tsdb/gold
  from_amr_world: https://raw.githubusercontent.com/flipz357/AMR-World/e088f76b928661a6028632dc7b0a4a0c419ba08a/data
  from_simplewiki: https://raw.githubusercontent.com/hudsonmiears/Automatic-Text-Selector/8a9755705745e7980814ade707993bbd11cd8579/extracted/AA
  from_enwiki: https://raw.githubusercontent.com/JohanMadsen/02807_Project/acb54d6bfce26289b151b0b1a91ed74acbaf6774/Data/Dataset1/AA

directories: [assets, corpus, training, metrics, packages]

workflows:
  all:
    [prepare, prepare-text, prepare-sentences, prepare-frames, align, train-parser, label, train,
     fit-confidence, evaluate, evaluate-parser, package]
  neural-parser: [prepare, prepare-frames, align, train-parser, train-neural-parser, evaluate-neural-parser]
  polish: [draft, train-editor, evaluate-editor]
  transducer: [prepare, prepare-sentences, prepare-frames, align, train-parser, label, train-transducer, evaluate-transducer]
  hsst: [train-hsst, evaluate-hsst]
  translate: [prepare-translation, train-translation, evaluate-translation]
  translate-pair: [prepare-pair, train-from-english, tune-pair, train-into-english, evaluate-pair, package-pair]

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
        --missing ${vars.missing} --english "${vars.english}" --n-process ${vars.n_process}
    deps: [assets, corpus/parsed/held-out.json]
    outputs: [corpus/text.spacy]

  - name: prepare-sentences
    help: Draw sentences from each genre of the plain text, and tag and parse them.
    script:
      - >-
        python -m spacy_amrgen prepare-sentences assets corpus/parsed/held-out.json corpus/sentences
        --missing ${vars.missing} --count ${vars.sentences} --english "${vars.english}" --n-process ${vars.n_process}
    deps: [assets, corpus/parsed/held-out.json]
    outputs: [corpus/sentences]

  - name: prepare-frames
    help: Read PropBank's frames, and tag and parse their examples.
    script:
      - >-
        python -m spacy_amrgen prepare-frames assets corpus/parsed/held-out.json corpus/frames
        --missing ${vars.missing} --english "${vars.english}" --n-process ${vars.n_process}
    deps: [assets, corpus/parsed/held-out.json]
    outputs: [corpus/frames]

  - name: align
    help: Align nodes to tokens.
    script:
      - >-
        python -m spacy_amrgen align configs/${vars.config}.cfg corpus/parsed corpus/aligned
        --dictionaries assets --n-process ${vars.n_process}
    deps: ["configs/${vars.config}.cfg", corpus/parsed]
    outputs: [corpus/aligned]

  - name: train-parser
    help: Train the parser.
    script:
      - python -m spacy assemble configs/parser.cfg training/parser
    deps: [configs/parser.cfg, corpus/aligned, corpus/frames]
    outputs: [training/parser]

  - name: label
    help: Give the plain sentences and PropBank's examples the parser's graphs.
    script:
      - >-
        python -m spacy_amrgen label training/parser corpus/sentences corpus/labelled/sentences
        --neural ${vars.neural} --n-process ${vars.n_process}
      - >-
        python -m spacy_amrgen label training/parser corpus/frames corpus/labelled/frames
        --n-process ${vars.n_process}
    deps: [training/parser, corpus/sentences, corpus/frames]
    outputs: [corpus/labelled]

  - name: train
    help: Train the lexicon, the language models and the maximum entropy models.
    script:
      - python -m spacy assemble configs/${vars.config}.cfg training/${vars.config}
    deps: ["configs/${vars.config}.cfg", corpus/aligned, corpus/text.spacy, corpus/frames, corpus/labelled]
    # The next step adds to the model's settings, which must not make this one run again.
    outputs: ["training/${vars.config}/amr_generate/weights.msgpack"]

  - name: fit-confidence
    help: Fit the chance that a sentence is right to the blind readings.
    script:
      - python -m spacy_amrgen fit-confidence training/${vars.config} assets/readings.jsonl
    deps: ["training/${vars.config}/amr_generate/weights.msgpack", assets/readings.jsonl]
    outputs: ["training/${vars.config}/amr_generate/model.json"]

  - name: fit-polished-confidence
    help: Do the same for the sentences of the embedded editor. It needs the [polish] extra.
    script:
      - python -m spacy_amrgen fit-confidence training/${vars.config} assets/readings.jsonl --polish
    deps: ["training/${vars.config}", assets/readings.jsonl]

  - name: evaluate
    help: Score the dev and test sets, and write the report.
    script:
      - >-
        python -m spacy_amrgen evaluate corpus/parsed --model training/${vars.config}
        --aligned corpus/aligned/dev.spacy --output metrics/${vars.config}.json
        --report metrics/${vars.config}.html
    deps: ["training/${vars.config}", corpus/parsed]
    outputs: ["metrics/${vars.config}.json", "metrics/${vars.config}.html"]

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
        python -m spacy_amrgen package training/${vars.config} packages --name amrgen_${vars.config}
        --version ${vars.version}
    deps: ["training/${vars.config}"]
    outputs: [packages]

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

  - name: train-neural-parser
    help: Train the neural parser. After an interruption, it goes on from its checkpoint.
    script:
      - python -m spacy assemble configs/neural-parser.cfg training/neural-parser
    deps: [configs/neural-parser.cfg, corpus/aligned, training/parser]
    outputs: [training/neural-parser]

  - name: evaluate-neural-parser
    help: Score the neural parser, and the round trip through it.
    script:
      - >-
        python -m spacy_amrgen evaluate corpus/parsed --parser neural --parser-model training/neural-parser
        --output metrics/neural-parser.json --n-process ${vars.n_process}
    deps: [training/neural-parser, corpus/parsed]
    outputs: [metrics/neural-parser.json]

  - name: embed-parsers
    help: Make the two trained parsers the ones inside the package.
    script:
      - python -m spacy_amrgen embed-parsers training/neural-parser
    deps: [training/neural-parser]
    outputs: [spacy_amrgen/parse/neural/model]

  - name: draft
    help: Draft the training sentences with engines that have not seen them. Run the workflow `all` first.
    script:
      - python -m spacy_amrgen draft configs/${vars.config}.cfg corpus/drafts.jsonl --n-process ${vars.n_process}
    deps: ["configs/${vars.config}.cfg", corpus/aligned, corpus/text.spacy, corpus/frames, corpus/labelled]
    outputs: [corpus/drafts.jsonl]

  - name: train-editor
    help: Train the editor's adapter. After an interruption, it goes on from its checkpoint.
    script:
      - python -m spacy_amrgen train-editor corpus/drafts.jsonl training/editor.safetensors --base ${vars.editor_base}
    deps: [corpus/drafts.jsonl]
    outputs: [training/editor.safetensors]

  - name: evaluate-editor
    help: Score the polished sentences of the dev and test sets.
    script:
      - >-
        python -m spacy_amrgen evaluate corpus/parsed --model training/${vars.config}
        --editor training/editor.safetensors --output metrics/editor.json
    deps: ["training/${vars.config}", training/editor.safetensors, corpus/parsed]
    outputs: [metrics/editor.json]

  - name: embed-editor
    help: Make the trained adapter the one inside the package.
    script:
      - python -m spacy_amrgen embed-editor training/editor.safetensors
    deps: [training/editor.safetensors]
    outputs: [spacy_amrgen/polish/model]

  - name: train-transducer
    help: Train the tree transducer.
    script:
      - python -m spacy assemble configs/transducer.cfg training/transducer
    deps: [configs/transducer.cfg, corpus/aligned, corpus/labelled]
    outputs: [training/transducer]

  - name: evaluate-transducer
    help: Score the transducer on the dev and test sets.
    script:
      - >-
        python -m spacy_amrgen evaluate corpus/parsed --engine transducer --model training/transducer
        --output metrics/transducer.json --n-process ${vars.n_process}
    deps: [training/transducer, corpus/parsed]
    outputs: [metrics/transducer.json]

  - name: train-hsst
    help: Train the DMRS realiser on the treebank, or else on the sample.
    script:
      - python -m spacy assemble configs/hsst.cfg training/hsst
    deps: [configs/hsst.cfg, assets]
    outputs: [training/hsst]

  - name: evaluate-hsst
    help: Score the realiser on the test profiles, or else on the sample.
    script:
      - >-
        python -m spacy_amrgen evaluate-treebank configs/hsst.cfg --model training/hsst
        --output metrics/hsst.json --n-process ${vars.n_process}
    deps: [training/hsst]
    outputs: [metrics/hsst.json]

  - name: embed-rules
    help: Make the two trained rule models the ones inside the package.
    script:
      - python -m spacy_amrgen embed-rules training/transducer --engine transducer
      - python -m spacy_amrgen embed-rules training/hsst --engine hsst
    deps: [training/transducer, training/hsst]
    outputs: [spacy_amrgen/engines/transducer/model, spacy_amrgen/engines/hsst/model]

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

  - name: prepare-pair
    help: Split the parallel text, align its words, and parse its English.
    script:
      - >-
        python -m spacy_amrgen prepare-parallel "${vars.pairs}" corpus/en-${vars.language}
        --language ${vars.language} --translations "${vars.translations}"
        --english "${vars.english}" --n-process ${vars.n_process}
    # Two variables side by side would be read as one path.
    deps: ["${vars.pairs}", assets/sample, "${vars.translations}"]
    outputs: ["corpus/en-${vars.language}"]

  - name: train-from-english
    help: Train `hsst` from the English graphs to the other language, and put the parser before it.
    script:
      - >-
        python -m spacy assemble configs/from-english.cfg training/en-${vars.language}
        --paths.train corpus/en-${vars.language}
        --initialize.components.amr_generate.translation.n_process ${vars.n_process}
    deps: [configs/from-english.cfg, "corpus/en-${vars.language}"]
    # The next step rewrites the generator's weights, which must not make this one run again.
    outputs: ["training/en-${vars.language}/amr_parse"]

  - name: tune-pair
    help: Tune the weights of the model that writes the other language, on the dev sentences.
    script:
      - >-
        python -m spacy_amrgen tune-rules corpus/en-${vars.language} --engine hsst
        --model training/en-${vars.language} --save --n-process ${vars.n_process}
    deps: ["corpus/en-${vars.language}"]
    outputs: ["training/en-${vars.language}"]

  - name: train-into-english
    help: Train a parser from the other language to English AMR, and put the generator after it.
    script:
      - >-
        python -m spacy assemble configs/into-english.cfg training/${vars.language}-en
        --paths.train corpus/en-${vars.language} --nlp.lang ${vars.language}
    deps: [configs/into-english.cfg, "corpus/en-${vars.language}"]
    outputs: ["training/${vars.language}-en"]

  - name: evaluate-pair
    help: Score both pipelines on the test sentences.
    script:
      - >-
        python -m spacy_amrgen evaluate-parallel corpus/en-${vars.language} training/en-${vars.language}
        training/${vars.language}-en --output metrics/en-${vars.language}.json
    deps: ["corpus/en-${vars.language}", "training/en-${vars.language}", "training/${vars.language}-en"]
    outputs: ["metrics/en-${vars.language}.json"]

  - name: package-pair
    help: Build a wheel of each pipeline.
    script:
      - >-
        python -m spacy_amrgen package training/en-${vars.language} packages --name amrgen_to_${vars.language}
        --version ${vars.version}
      - python -m spacy_amrgen package training/${vars.language}-en packages --name amrgen_to_en --version ${vars.version}
    deps: ["training/en-${vars.language}", "training/${vars.language}-en"]
    outputs:
      - packages/en_amrgen_to_${vars.language}-${vars.version}/dist
      - packages/${vars.language}_amrgen_to_en-${vars.version}/dist

  - name: clean
    help: Remove all that the steps have written. The downloaded assets stay.
    script:
      - python -c "import shutil; [shutil.rmtree(name, True) for name in ('corpus', 'training', 'metrics', 'packages')]"
    no_skip: true

# Each comment gives the credit and the terms of the files below it.
assets:
  # Annotated at LDC, SDL, University of Colorado and USC/ISI; released publicly by ISI, no licence text
  - {dest: assets/amr-bank-struct-v3.0.txt, url: "${vars.from_amr_world}/reference_amrs/amr-bank-struct-v3.0.txt", checksum: "f2e0399eb121c048d0c3cfd769bf1688"}
  - {dest: assets/amr-bank-struct-v1.6.txt, url: "${vars.from_amr_world}/reference_amrs/amr-bank-struct-v1.6.txt", checksum: "cb9075e445b456dd4bfd03e1559d4d53"}
  - {dest: assets/amr-release-training-bio.txt, url: "${vars.from_amr_world}/reference_amrs/amr-release-training-bio.txt", checksum: "ee4c78486fe88d73697c825f109a6a3b"}
  - {dest: assets/amr-release-dev-bio.txt, url: "${vars.from_amr_world}/reference_amrs/amr-release-dev-bio.txt", checksum: "cf4bca96d12368df8cc05d2e13fb63e5"}
  - {dest: assets/amr-release-test-bio.txt, url: "${vars.from_amr_world}/reference_amrs/amr-release-test-bio.txt", checksum: "3dddbaaad30587b2141407e068d68ad3"}
  # Ulf Hermjakob (USC/ISI) and PropBank; released publicly by ISI, no licence text
  - {dest: assets/have-org-role-91-roles-v1.06.txt, url: "${vars.from_amr_world}/dictionaries/have-org-role-91-roles-v1.06.txt", checksum: "798c9a08db70b97236ddaa6a2c5292f2"}
  - {dest: assets/have-rel-role-91-roles-v1.06.txt, url: "${vars.from_amr_world}/dictionaries/have-rel-role-91-roles-v1.06.txt", checksum: "6ebf0d38db5e4f1b88ed2cac57531982"}
  - {dest: assets/morph-verbalization-v1.01.txt, url: "${vars.from_amr_world}/dictionaries/morph-verbalization-v1.01.txt", checksum: "0f015d7fb583191dbd4c6818c17037f5"}
  - {dest: assets/verbalization-list-v1.06.txt, url: "${vars.from_amr_world}/dictionaries/verbalization-list-v1.06.txt", checksum: "a76ab5655d08de6c6d9d096b77eb3d81"}
  - {dest: assets/propbank-amr-frames-arg-descr.txt, url: "${vars.from_amr_world}/dictionaries/propbank-amr-frames-arg-descr.txt", checksum: "84897b5abea41b45c3a3d0e053ada41c"}
  # Annotated at LDC, SDL, University of Colorado and USC/ISI; released publicly by ISI, no licence text
  - {dest: assets/alignment-release-bio-training.txt, url: "https://raw.githubusercontent.com/raosudha89/bioAMR/7d5448fac69a992a327185baa4c53b139690e000/data/alignment-release-bio-training.txt", checksum: "7b80db5e89d3bdf6df6eadbce662eb21"}
  # Lee et al. 2022, IBM; Apache-2.0
  - {dest: assets/qald-9-amr-train.txt, url: "https://raw.githubusercontent.com/IBM/AMR-annotations/5f1f224f208ce0f2ed2c5487699cde5c5e2139ea/qald-9-amr/qald-9-amr-train.txt", checksum: "c68b353207e6b355863662a835497742"}
  - {dest: assets/qald-9-amr-test.txt, url: "https://raw.githubusercontent.com/IBM/AMR-annotations/5f1f224f208ce0f2ed2c5487699cde5c5e2139ea/qald-9-amr/qald-9-amr-test.txt", checksum: "fd663f7de6c27bd9e2d8c72b1bed8de2"}
  # Emory NLP; repository Apache-2.0
  - {dest: assets/amr_dialogue_corpus.penman, url: "https://raw.githubusercontent.com/emorynlp/wiser/bea0996b2379a7208891dd67762258a516a7cea0/wiser-dialogue/amr_dialogue_corpus.penman", checksum: "780468c12e77b5f75056439e77b73f2f"}
  # Examples of the AMR guidelines, collected by RALI; no licence text
  - {dest: assets/amr-guidelines-1_2_5.txt, url: "https://raw.githubusercontent.com/rali-udem/gophi/f73cd5c1d8bf78ae2ad218d9395d374b0c8def46/amr-examples/amr-guidelines-1_2_5.txt", checksum: "032b59af0d5d3236f969c51d65bb8080"}
  # Collected by RALI; no licence text
  - {dest: assets/amr-examples.txt, url: "https://raw.githubusercontent.com/rali-udem/gophi/f73cd5c1d8bf78ae2ad218d9395d374b0c8def46/amr-examples/amr-examples.txt", checksum: "851e9351728e4d8cf2345285cb46eeeb"}
  # Parser output on State of the European Union speeches; no licence text
  - {dest: assets/soteu_speeches_sentences_amr.csv, url: "https://raw.githubusercontent.com/pournaki/soteu-narratives/cdf2881c199ecf8b454953ddc5f2b4c013358336/data/soteu_speeches_sentences_amr.csv", checksum: "3c9021c45e40eea83d86edad9975b4e6"}
  # Parser output on SQuAD paragraphs (Wikipedia text); no licence text
  - {dest: assets/squad_amrs_sentence_level_636.csv, url: "https://raw.githubusercontent.com/Ankushr785/abstract-meaning-representation-efficacy/c11942f7c2fd597fe714e2bbfbe71225a77b0dae/squad_amrs_sentence_level_636.csv", checksum: "d088b413feb0477a6fae212849ab3582"}
  - {dest: assets/squad_amrs_sentence_level_636_1000.csv, url: "https://raw.githubusercontent.com/Ankushr785/abstract-meaning-representation-efficacy/c11942f7c2fd597fe714e2bbfbe71225a77b0dae/squad_amrs_sentence_level_636_1000.csv", checksum: "5e40e7e8d6a2bc2f529d92714d4fb580"}
  # MASC, American National Corpus; free for research and development, commercial use included
  - {dest: assets/masc_tagged.zip, url: "https://raw.githubusercontent.com/nltk/nltk_data/5db857e6f7df11eabb5e5665836db9ec8df07e28/packages/corpora/masc_tagged.zip", checksum: "a03d3ae8c6c2a1707885066e4d62582a"}
  # US State of the Union addresses, as packaged by NLTK; public domain
  - {dest: assets/state_union.zip, url: "https://raw.githubusercontent.com/nltk/nltk_data/5db857e6f7df11eabb5e5665836db9ec8df07e28/packages/corpora/state_union.zip", checksum: "044f2d20c592b17a26ac0102111833c9"}
  # Names Corpus, Mark Kantrowitz and Bill Ross; any use, with credit
  - {dest: assets/names.zip, url: "https://raw.githubusercontent.com/nltk/nltk_data/5db857e6f7df11eabb5e5665836db9ec8df07e28/packages/corpora/names.zip", checksum: "93844d7c995ad28f40528c08a3430175"}
  # OneStopEnglish, Vajjala and Lučić 2018; CC BY-SA 4.0
  - {dest: assets/onestop-adv-int.txt, url: "https://raw.githubusercontent.com/nishkalavallabhi/OneStopEnglishCorpus/37f8db3945cd2f3cc0caafe45674147b224349be/Sentence-Aligned/ADV-INT.txt", checksum: "0a72068553f5b11b24a65f67f928e401"}
  # WikiText-2, Merity et al. 2016, from Wikipedia; CC BY-SA
  - {dest: assets/wikitext-2-valid.txt, url: "https://raw.githubusercontent.com/pytorch/examples/77f55b912142e11fcfdf5b530231fb9c52f181e8/word_language_model/data/wikitext-2/valid.txt", checksum: "d756d22ab2310e7e60c094bea5c5a8eb"}
  - {dest: assets/wikitext-2-test.txt, url: "https://raw.githubusercontent.com/pytorch/examples/77f55b912142e11fcfdf5b530231fb9c52f181e8/word_language_model/data/wikitext-2/test.txt", checksum: "781c9418ab9414bd09e4aad825aae752"}
  # Parser output on the STS3k sentences, bmmlab/compositional-semantics-eval; no licence text
  - {dest: assets/sts3k-a.amr, url: "https://raw.githubusercontent.com/bmmlab/compositional-semantics-eval/c310abbe8a50f38135a67939d3e71a878ef359bb/Data-model/Sentence%20Parses/AMR%20Parsing/STS3k_all_a_AMR_parse.txt", checksum: "874628c1acef4ba0b60f878dc6532bb4"}
  - {dest: assets/sts3k-b.amr, url: "https://raw.githubusercontent.com/bmmlab/compositional-semantics-eval/c310abbe8a50f38135a67939d3e71a878ef359bb/Data-model/Sentence%20Parses/AMR%20Parsing/STS3k_all_b_AMR_parse.txt", checksum: "72e269876c7bba4f50db5b0435f171ab"}
  # Examples of Ulf Hermjakob's (USC/ISI) AMR Dictionary, collected by RALI; no licence text
  - {dest: assets/amr-dict-examples.txt, url: "https://raw.githubusercontent.com/rali-udem/gophi/f73cd5c1d8bf78ae2ad218d9395d374b0c8def46/amr-examples/amr-dict-examples.txt", checksum: "f926d64cce1c9e6fb2649163e8f9e775"}
  # Tatoeba contributors (tatoeba.org), packaged by manythings.org; CC BY 2.0
  - {dest: assets/text/tatoeba-deu-eng.zip, url: "https://raw.githubusercontent.com/jhamburg/dats6450_nlp/fc38d83c4353d753fb9b34d98e945cbc5fab2811/deu-eng.zip", checksum: "22cbaec327df208a4b5100582fc2a0ee"}
  - {dest: assets/text/tatoeba-fra-eng.zip, url: "https://raw.githubusercontent.com/modelexlab/data/adddaf33ac35572bcfeb421efec29435e7ea9332/fra-eng.zip", checksum: "2ae1fde67959153ebccac46cbb3f6742"}
  # Mozilla Common Voice contributors; CC0 1.0
  - {dest: assets/text/common-voice-sentence-collector.txt, url: "https://raw.githubusercontent.com/mozilla/voice-web/e0bfbc4be9eb6a97f7dd92eb938200f09f04ba96/server/data/en/sentence-collector.txt", checksum: "ee07ea89ce693894f8edf0b833e54bb7"}
  # Simple English Wikipedia contributors (copy committed in 2018); The text is Wikipedia's, CC BY-SA 3.0
  - {dest: assets/text/simplewiki-AA-00.txt, url: "${vars.from_simplewiki}/wiki_00", checksum: "dc539932891a102c2c07c5103fb1037e"}
  - {dest: assets/text/simplewiki-AA-01.txt, url: "${vars.from_simplewiki}/wiki_01", checksum: "abb651faf407fd79efa11d355ae782b2"}
  - {dest: assets/text/simplewiki-AA-02.txt, url: "${vars.from_simplewiki}/wiki_02", checksum: "05e740342b1cdb58d0d5e3c1b72c77e5"}
  - {dest: assets/text/simplewiki-AA-03.txt, url: "${vars.from_simplewiki}/wiki_03", checksum: "ea0c99ccbe856ec5f57b2862cde16d3c"}
  - {dest: assets/text/simplewiki-AA-04.txt, url: "${vars.from_simplewiki}/wiki_04", checksum: "e5cd08f9c1e86d233ff0f24eb834ab2e"}
  - {dest: assets/text/simplewiki-AA-05.txt, url: "${vars.from_simplewiki}/wiki_05", checksum: "fecce69ff7c660ea17ec7da668f43114"}
  - {dest: assets/text/simplewiki-AA-07.txt, url: "${vars.from_simplewiki}/wiki_07", checksum: "92d984efc54d6478783b77a2a93bdda5"}
  - {dest: assets/text/simplewiki-AA-08.txt, url: "${vars.from_simplewiki}/wiki_08", checksum: "1ab1c85f803efbe81779bbe1f98cc8bc"}
  - {dest: assets/text/simplewiki-AA-09.txt, url: "${vars.from_simplewiki}/wiki_09", checksum: "be589f326820a4709c241b9194314b95"}
  - {dest: assets/text/simplewiki-AA-10.txt, url: "${vars.from_simplewiki}/wiki_10", checksum: "996a2ff47279144735e04449cb2f3aea"}
  - {dest: assets/text/simplewiki-AA-11.txt, url: "${vars.from_simplewiki}/wiki_11", checksum: "ff4a33a2d6a98831eaf4cdfaec1052ff"}
  - {dest: assets/text/simplewiki-AA-12.txt, url: "${vars.from_simplewiki}/wiki_12", checksum: "693f212b139c4a3a24ef9de0892136b6"}
  # English Wikipedia contributors (copy committed in 2018); The text is Wikipedia's, CC BY-SA 3.0
  - {dest: assets/text/enwiki-AA-00.txt, url: "${vars.from_enwiki}/wiki_00", checksum: "7d8084bf03646e4d93da2198f29f7b3c"}
  - {dest: assets/text/enwiki-AA-12.txt, url: "${vars.from_enwiki}/wiki_12", checksum: "cb68dc95d04c5e7780ca3a5c97734e01"}
  - {dest: assets/text/enwiki-AA-18.txt, url: "${vars.from_enwiki}/wiki_18", checksum: "50c0d07884af4ab680e5509f63927e16"}
  - {dest: assets/text/enwiki-AA-24.txt, url: "${vars.from_enwiki}/wiki_24", checksum: "4d56c4bd83a5e3d4748564b07f4fdec8"}
  - {dest: assets/text/enwiki-AA-30.txt, url: "${vars.from_enwiki}/wiki_30", checksum: "d5ad1e5db7df2749a65cb54bbb6de2fe"}
  - {dest: assets/text/enwiki-AA-36.txt, url: "${vars.from_enwiki}/wiki_36", checksum: "25029025dff5bb1c8cbed2448ed662a1"}
  - {dest: assets/text/enwiki-AA-42.txt, url: "${vars.from_enwiki}/wiki_42", checksum: "6ef8be0bcf4b5dd76d4fb4d2a7d93439"}
  - {dest: assets/text/enwiki-AA-48.txt, url: "${vars.from_enwiki}/wiki_48", checksum: "6916965856edd4d13fa4c29fd2bc6f35"}
  # Eisenschlos et al. 2021, Google; evidence from Wikipedia; Apache-2.0 (repository); Wikipedia text is CC BY-SA
  - {dest: assets/text/fool-me-twice-test.jsonl, url: "https://raw.githubusercontent.com/google-research/fool-me-twice/d9db753e5acf91c0d9bf543db327ab655661eb94/dataset/test.jsonl", checksum: "2c05bc4d5e959e37fa6f16816ec4cb83"}
  # Groningen Meaning Bank (Bos et al.), mostly Voice of America news; Kaggle CSV edition; none stated (GMB describes its texts as public domain)
  - {dest: assets/text/gmb-ner_dataset.csv.zip, url: "https://raw.githubusercontent.com/siddharth0112358/NER/590f65597f1f7f3d5c1802c0ecf19e599c5508e0/ner_dataset.csv.zip", checksum: "d2e280e60ed61307eb83c5b57bb853b6"}
  # English Wikinews, collected by Wouter van Atteveldt; CC BY 2.5
  - {dest: assets/text/wikinews-2019.csv, url: "https://raw.githubusercontent.com/vanatteveldt/wikinews/347254178bf343f3801aac1d03c41cc09c35decb/data/wikinews_2019.csv", checksum: "8722039788c988d53988f26d61009bd8"}
  - {dest: assets/text/wikinews-2020.csv, url: "https://raw.githubusercontent.com/vanatteveldt/wikinews/347254178bf343f3801aac1d03c41cc09c35decb/data/wikinews_2020.csv", checksum: "ff464b501ec0709197927161a6f51722"}
  # Project Gutenberg fairy tales, in FairytaleQA (Xu et al. 2022); Apache-2.0
  - {dest: assets/text/fairytaleqa-train.csv, url: "https://raw.githubusercontent.com/uci-soe/FairytaleQAData/a24ddc17364666b7c13a425b9970c87368b03417/data-by-train-split/sentence-stories/sentence_level_train.csv", checksum: "2ce715db8ad30484c305415a95499752"}
  # BANKING77, Casanueva et al. 2020, PolyAI; CC BY 4.0
  - {dest: assets/text/banking77-train.csv, url: "https://raw.githubusercontent.com/PolyAI-LDN/task-specific-datasets/57ec275d8078af65b7731c2a98be812d844a6d6b/banking_data/train.csv", checksum: "cec64185f4197906aabce0781ef9a19b"}
  # SQuAD 2.0 questions, in Disfl-QA (Gupta et al. 2021); CC BY 4.0
  - {dest: assets/text/disfl-qa-train.json, url: "https://raw.githubusercontent.com/google-research-datasets/Disfl-QA/1f0c16171c77b3d3408be92c485f11b8998a9189/train.json", checksum: "f9a651407a11676024acc08670678fae"}
  # GSM8K, Cobbe et al. 2021, OpenAI; MIT
  - {dest: assets/text/gsm8k-train.jsonl, url: "https://raw.githubusercontent.com/openai/grade-school-math/3101c7d5072418e28b9008a6636bde82a006892c/grade_school_math/data/train.jsonl", checksum: "a3a079b998bb13fa3aa9fc479e1e6dd0"}
  # ComVE, SemEval-2020 Task 4, Wang et al.; CC BY-SA 4.0
  - {dest: assets/text/comve-train.csv, url: "https://raw.githubusercontent.com/wangcunxiang/SemEval2020-Task4-Commonsense-Validation-and-Explanation/c55b1a9e6cb66997675f85073e17a9522cf38c2c/ALL%20data/train.csv", checksum: "6c5d4c76b2db9926858a43de8f4f64a4"}
  # e-CARE, Du et al. 2022, HIT-SCIR; MIT
  - {dest: assets/text/e-care-train.jsonl, url: "https://raw.githubusercontent.com/Waste-Wood/e-CARE/c3b52648adcc919303a297a377811e24d703e197/dataset/Explanation_Generation/train.jsonl", checksum: "9e1124e996868db5f8f24156a47d8ef5"}
  # Welsh and Canadian parliamentary committees, in QMSum (Zhong et al. 2021); MIT
  - {dest: assets/text/qmsum-committee-train.jsonl, url: "https://raw.githubusercontent.com/Yale-LILY/QMSum/83d7768c1f2b4dfeb091385d3dc7e239b8e5bb7e/data/Committee/jsonl/train.jsonl", checksum: "ad5c0f128b351f5215a7727e6759471e"}
  # SciTLDR, Cachola et al. 2020, AI2; Apache-2.0 (repository; abstracts are their authors')
  - {dest: assets/text/scitldr-abstracts-train.jsonl, url: "https://raw.githubusercontent.com/allenai/scitldr/5ccad9c00a60ad75c9e04abf7f27d0f53f983b20/SciTLDR-Data/SciTLDR-A/train.jsonl", checksum: "a73103de10a30941947972e707481a89"}
  # PubMedQA, Jin et al. 2019; MIT (repository; abstracts are their publishers')
  - {dest: assets/text/pubmedqa-labelled.json, url: "https://raw.githubusercontent.com/pubmedqa/pubmedqa/1cbae8e92f72f20c8d3747cbb3bf5bc53554d997/data/ori_pqal.json", checksum: "05b2b70949907e260d2aa82bc5d20c6f"}
  # PropBank frame files, University of Colorado; CC BY-SA 4.0
  - {dest: assets/propbank-frames.tar.gz, url: "https://github.com/propbank/propbank-frames/archive/c66e0ccf28b53f00051b187db83e937b5bee2e32.tar.gz"}
  # Redwoods treebank, Dan Flickinger and the DELPH-IN community; repository MIT
  - {dest: assets/erg/csli/item.gz, url: "${vars.from_erg}/csli/item.gz", checksum: "84e2506d7b528374cbe2d93aa763db3e"}
  - {dest: assets/erg/csli/parse.gz, url: "${vars.from_erg}/csli/parse.gz", checksum: "7398027a93a91aef19165c5c80d3623d"}
  - {dest: assets/erg/csli/relations, url: "${vars.from_erg}/csli/relations", checksum: "28f4abd3ceed8001963dc39622db9956"}
  - {dest: assets/erg/csli/result.gz, url: "${vars.from_erg}/csli/result.gz", checksum: "36496586ac320d2d03e03b769074e94b"}
  - {dest: assets/erg/ecoc/item.gz, url: "${vars.from_erg}/ecoc/item.gz", checksum: "9abf0cb704329dde23e264db64471e4a"}
  - {dest: assets/erg/ecoc/parse.gz, url: "${vars.from_erg}/ecoc/parse.gz", checksum: "5daea2e915a537599b5a1a0b3660d8d7"}
  - {dest: assets/erg/ecoc/relations, url: "${vars.from_erg}/ecoc/relations", checksum: "28f4abd3ceed8001963dc39622db9956"}
  - {dest: assets/erg/ecoc/result.gz, url: "${vars.from_erg}/ecoc/result.gz", checksum: "b9b6e69100b678fe2f827a7a1254249d"}
  - {dest: assets/erg/ecos/item.gz, url: "${vars.from_erg}/ecos/item.gz", checksum: "f3f7f0e21abc328882ad70eac82330d2"}
  - {dest: assets/erg/ecos/parse.gz, url: "${vars.from_erg}/ecos/parse.gz", checksum: "746717a86207727b42a6ce04b6d4bd20"}
  - {dest: assets/erg/ecos/relations, url: "${vars.from_erg}/ecos/relations", checksum: "28f4abd3ceed8001963dc39622db9956"}
  - {dest: assets/erg/ecos/result.gz, url: "${vars.from_erg}/ecos/result.gz", checksum: "f41e2982602affc7eb58b46376a1410c"}
  - {dest: assets/erg/ecpa/item.gz, url: "${vars.from_erg}/ecpa/item.gz", checksum: "50e611d6fecb1f8a6658c0294253d9a5"}
  - {dest: assets/erg/ecpa/parse.gz, url: "${vars.from_erg}/ecpa/parse.gz", checksum: "4c409f51451d4ef8d35d5c3c23630e6d"}
  - {dest: assets/erg/ecpa/relations, url: "${vars.from_erg}/ecpa/relations", checksum: "28f4abd3ceed8001963dc39622db9956"}
  - {dest: assets/erg/ecpa/result.gz, url: "${vars.from_erg}/ecpa/result.gz", checksum: "509de572bdd680b058e4ab3336d3b8dc"}
  - {dest: assets/erg/hike/item.gz, url: "${vars.from_erg}/hike/item.gz", checksum: "f62538da4fa412d9bc32c9c1bb0b60ff"}
  - {dest: assets/erg/hike/parse.gz, url: "${vars.from_erg}/hike/parse.gz", checksum: "1f20d36550574bc570cd9dada95d028b"}
  - {dest: assets/erg/hike/relations, url: "${vars.from_erg}/hike/relations", checksum: "28f4abd3ceed8001963dc39622db9956"}
  - {dest: assets/erg/hike/result.gz, url: "${vars.from_erg}/hike/result.gz", checksum: "f372abcbd52db5a1abbccf46351541b4"}
  - {dest: assets/erg/ps/item.gz, url: "${vars.from_erg}/ps/item.gz", checksum: "ca3ba6725a1c194c18360b58dc69011e"}
  - {dest: assets/erg/ps/parse.gz, url: "${vars.from_erg}/ps/parse.gz", checksum: "cb7ba51dd1f91eab2ef21daf6986a128"}
  - {dest: assets/erg/ps/relations, url: "${vars.from_erg}/ps/relations", checksum: "28f4abd3ceed8001963dc39622db9956"}
  - {dest: assets/erg/ps/result.gz, url: "${vars.from_erg}/ps/result.gz", checksum: "135b863d35f095f07a5fc6ae5ab415a6"}
  - {dest: assets/erg/rondane/item.gz, url: "${vars.from_erg}/rondane/item.gz", checksum: "ca8c60bd84c9ca524e18179253d21cfe"}
  - {dest: assets/erg/rondane/parse.gz, url: "${vars.from_erg}/rondane/parse.gz", checksum: "3b1005ea7eb976295c2fcbeb78b6c098"}
  - {dest: assets/erg/rondane/relations, url: "${vars.from_erg}/rondane/relations", checksum: "28f4abd3ceed8001963dc39622db9956"}
  - {dest: assets/erg/rondane/result.gz, url: "${vars.from_erg}/rondane/result.gz", checksum: "d060ebed7d85993a4b94def69707daaf"}
  - {dest: assets/erg/rtc000/item.gz, url: "${vars.from_erg}/rtc000/item.gz", checksum: "e089b4efb58a179531082ad94d396e81"}
  - {dest: assets/erg/rtc000/parse.gz, url: "${vars.from_erg}/rtc000/parse.gz", checksum: "fb2d527452256fa6be61e86789b2f664"}
  - {dest: assets/erg/rtc000/relations, url: "${vars.from_erg}/rtc000/relations", checksum: "28f4abd3ceed8001963dc39622db9956"}
  - {dest: assets/erg/rtc000/result.gz, url: "${vars.from_erg}/rtc000/result.gz", checksum: "c14454cd0c9fa8c2d4a04a0d2f8a75c5"}
  - {dest: assets/erg/rtc001/item.gz, url: "${vars.from_erg}/rtc001/item.gz", checksum: "3b6d4144d1770901d96276529a3eacc5"}
  - {dest: assets/erg/rtc001/parse.gz, url: "${vars.from_erg}/rtc001/parse.gz", checksum: "7468ce60a7ad70ca0b8b8c1f4c35dfac"}
  - {dest: assets/erg/rtc001/relations, url: "${vars.from_erg}/rtc001/relations", checksum: "28f4abd3ceed8001963dc39622db9956"}
  - {dest: assets/erg/rtc001/result.gz, url: "${vars.from_erg}/rtc001/result.gz", checksum: "e123476badc5f231b731b53285dcf85d"}
  - {dest: assets/erg/scm/item.gz, url: "${vars.from_erg}/scm/item.gz", checksum: "976462e0850bf6be7015cf2dfbc509a4"}
  - {dest: assets/erg/scm/parse.gz, url: "${vars.from_erg}/scm/parse.gz", checksum: "384289bc5d5184f8d1072aed692e72b2"}
  - {dest: assets/erg/scm/relations, url: "${vars.from_erg}/scm/relations", checksum: "28f4abd3ceed8001963dc39622db9956"}
  - {dest: assets/erg/scm/result.gz, url: "${vars.from_erg}/scm/result.gz", checksum: "9d6581a6bbb7b38f8432f764b2242c43"}
  - {dest: assets/erg/tg/item.gz, url: "${vars.from_erg}/tg/item.gz", checksum: "3a74246bd721a36b617fa8966c14c88c"}
  - {dest: assets/erg/tg/parse.gz, url: "${vars.from_erg}/tg/parse.gz", checksum: "1d966088d7b1069c7da392ff8604bed3"}
  - {dest: assets/erg/tg/relations, url: "${vars.from_erg}/tg/relations", checksum: "28f4abd3ceed8001963dc39622db9956"}
  - {dest: assets/erg/tg/result.gz, url: "${vars.from_erg}/tg/result.gz", checksum: "f68c3ec28a0eb3a42f073504624b3e3d"}
  - {dest: assets/erg/trec/item.gz, url: "${vars.from_erg}/trec/item.gz", checksum: "d76ea5e66ae9aa328bdc9b85d177372b"}
  - {dest: assets/erg/trec/parse.gz, url: "${vars.from_erg}/trec/parse.gz", checksum: "f4e6c6424010e0bd9e4e30a464f48d13"}
  - {dest: assets/erg/trec/relations, url: "${vars.from_erg}/trec/relations", checksum: "28f4abd3ceed8001963dc39622db9956"}
  - {dest: assets/erg/trec/result.gz, url: "${vars.from_erg}/trec/result.gz", checksum: "ca99b5870588578179530d0016a744b7"}
  - {dest: assets/erg/vm13/item.gz, url: "${vars.from_erg}/vm13/item.gz", checksum: "b25f663679ceba02fdad540fea8eadab"}
  - {dest: assets/erg/vm13/parse.gz, url: "${vars.from_erg}/vm13/parse.gz", checksum: "af0a42af959e48fdafc840722cacd9e7"}
  - {dest: assets/erg/vm13/relations, url: "${vars.from_erg}/vm13/relations", checksum: "28f4abd3ceed8001963dc39622db9956"}
  - {dest: assets/erg/vm13/result.gz, url: "${vars.from_erg}/vm13/result.gz", checksum: "692a5458811ca1f5e9d3a60895d053eb"}
  - {dest: assets/erg/vm31/item.gz, url: "${vars.from_erg}/vm31/item.gz", checksum: "91a797ee43d63ca5fe8f8fcdc8cfd37a"}
  - {dest: assets/erg/vm31/parse.gz, url: "${vars.from_erg}/vm31/parse.gz", checksum: "e139679b0bef289218e405b806123e84"}
  - {dest: assets/erg/vm31/relations, url: "${vars.from_erg}/vm31/relations", checksum: "28f4abd3ceed8001963dc39622db9956"}
  - {dest: assets/erg/vm31/result.gz, url: "${vars.from_erg}/vm31/result.gz", checksum: "d722437f2b6363779f54268258e34852"}
  - {dest: assets/erg/vm32/item.gz, url: "${vars.from_erg}/vm32/item.gz", checksum: "d1c31eefa4a95594637d63a3b9658d1f"}
  - {dest: assets/erg/vm32/parse.gz, url: "${vars.from_erg}/vm32/parse.gz", checksum: "328c937cc9b7b444329059b1272bfaf9"}
  - {dest: assets/erg/vm32/relations, url: "${vars.from_erg}/vm32/relations", checksum: "28f4abd3ceed8001963dc39622db9956"}
  - {dest: assets/erg/vm32/result.gz, url: "${vars.from_erg}/vm32/result.gz", checksum: "50eaddccad63831a028a0aca5b14fb4d"}
  - {dest: assets/erg/vm6/item.gz, url: "${vars.from_erg}/vm6/item.gz", checksum: "3b77bb123625449f2adedaa367bffc0f"}
  - {dest: assets/erg/vm6/parse.gz, url: "${vars.from_erg}/vm6/parse.gz", checksum: "6b800cc47eb4f6735989d46974a09cf5"}
  - {dest: assets/erg/vm6/relations, url: "${vars.from_erg}/vm6/relations", checksum: "28f4abd3ceed8001963dc39622db9956"}
  - {dest: assets/erg/vm6/result.gz, url: "${vars.from_erg}/vm6/result.gz", checksum: "0b0810667e486eefaf1b24c581599ace"}
  - {dest: assets/erg/ws201/item.gz, url: "${vars.from_erg}/ws201/item.gz", checksum: "cfa27e067d7a7e7d44ac6c5e2adbcfb8"}
  - {dest: assets/erg/ws201/parse.gz, url: "${vars.from_erg}/ws201/parse.gz", checksum: "82a5bc910469e8e055e7f32cc7f1af31"}
  - {dest: assets/erg/ws201/relations, url: "${vars.from_erg}/ws201/relations", checksum: "28f4abd3ceed8001963dc39622db9956"}
  - {dest: assets/erg/ws201/result.gz, url: "${vars.from_erg}/ws201/result.gz", checksum: "7a3f1656c5dc678f60da67eef7e9ca42"}
  - {dest: assets/erg/ws202/item.gz, url: "${vars.from_erg}/ws202/item.gz", checksum: "65b2d84d14b0bf191fde5d0084940ee9"}
  - {dest: assets/erg/ws202/parse.gz, url: "${vars.from_erg}/ws202/parse.gz", checksum: "7999c67cc0b72ab9148920f428ac5fa9"}
  - {dest: assets/erg/ws202/relations, url: "${vars.from_erg}/ws202/relations", checksum: "28f4abd3ceed8001963dc39622db9956"}
  - {dest: assets/erg/ws202/result.gz, url: "${vars.from_erg}/ws202/result.gz", checksum: "547f73b53ad2da106fea95b527f08765"}
  - {dest: assets/erg/ws203/item.gz, url: "${vars.from_erg}/ws203/item.gz", checksum: "7d46ae04e4130291d6b46f84cec6dd22"}
  - {dest: assets/erg/ws203/parse.gz, url: "${vars.from_erg}/ws203/parse.gz", checksum: "c13118b4047a734057a3a9df6ef69746"}
  - {dest: assets/erg/ws203/relations, url: "${vars.from_erg}/ws203/relations", checksum: "28f4abd3ceed8001963dc39622db9956"}
  - {dest: assets/erg/ws203/result.gz, url: "${vars.from_erg}/ws203/result.gz", checksum: "243287c00373d98e702fcf9f5c7d7563"}
  - {dest: assets/erg/ws204/item.gz, url: "${vars.from_erg}/ws204/item.gz", checksum: "5b9733720e84aee5662105e8eb1f8599"}
  - {dest: assets/erg/ws204/parse.gz, url: "${vars.from_erg}/ws204/parse.gz", checksum: "b0b5d5278328df005a4171154a62955c"}
  - {dest: assets/erg/ws204/relations, url: "${vars.from_erg}/ws204/relations", checksum: "28f4abd3ceed8001963dc39622db9956"}
  - {dest: assets/erg/ws204/result.gz, url: "${vars.from_erg}/ws204/result.gz", checksum: "4cf241306545fadbf6fa4e09dcf14934"}
  - {dest: assets/erg/ws205/item.gz, url: "${vars.from_erg}/ws205/item.gz", checksum: "042ad2e4988e2e20b82cc1dd9f014834"}
  - {dest: assets/erg/ws205/parse.gz, url: "${vars.from_erg}/ws205/parse.gz", checksum: "7945a099f335cce4e0a9ee10fafa0041"}
  - {dest: assets/erg/ws205/relations, url: "${vars.from_erg}/ws205/relations", checksum: "28f4abd3ceed8001963dc39622db9956"}
  - {dest: assets/erg/ws205/result.gz, url: "${vars.from_erg}/ws205/result.gz", checksum: "df523e05767e4d9bf4be09c88f092641"}
  - {dest: assets/erg/ws206/item.gz, url: "${vars.from_erg}/ws206/item.gz", checksum: "2131f93a85ab7cc1790ae00e9f8f2a3d"}
  - {dest: assets/erg/ws206/parse.gz, url: "${vars.from_erg}/ws206/parse.gz", checksum: "cdc4b7c4919704d4d52d0b964f266590"}
  - {dest: assets/erg/ws206/relations, url: "${vars.from_erg}/ws206/relations", checksum: "28f4abd3ceed8001963dc39622db9956"}
  - {dest: assets/erg/ws206/result.gz, url: "${vars.from_erg}/ws206/result.gz", checksum: "8620517d3ab7182fb61d43730b3a57e1"}
  - {dest: assets/erg/ws207/item.gz, url: "${vars.from_erg}/ws207/item.gz", checksum: "07176dc432a0632fe907235072fd6e56"}
  - {dest: assets/erg/ws207/parse.gz, url: "${vars.from_erg}/ws207/parse.gz", checksum: "3110157e8e6e3b5d596fb22e9904cb4f"}
  - {dest: assets/erg/ws207/relations, url: "${vars.from_erg}/ws207/relations", checksum: "28f4abd3ceed8001963dc39622db9956"}
  - {dest: assets/erg/ws207/result.gz, url: "${vars.from_erg}/ws207/result.gz", checksum: "8c01f8bf8b8dc31456ec2920d88544ea"}
  - {dest: assets/erg/ws208/item.gz, url: "${vars.from_erg}/ws208/item.gz", checksum: "dbb378f1ea227bf06a07dc163901c1ce"}
  - {dest: assets/erg/ws208/parse.gz, url: "${vars.from_erg}/ws208/parse.gz", checksum: "0f91953efb63db48c283cc600141beed"}
  - {dest: assets/erg/ws208/relations, url: "${vars.from_erg}/ws208/relations", checksum: "28f4abd3ceed8001963dc39622db9956"}
  - {dest: assets/erg/ws208/result.gz, url: "${vars.from_erg}/ws208/result.gz", checksum: "dbcad9ee3063f8d111ef3299a9375b0f"}
  - {dest: assets/erg/ws209/item.gz, url: "${vars.from_erg}/ws209/item.gz", checksum: "1958cd97ec0ae8d34d18a08e33c1ecde"}
  - {dest: assets/erg/ws209/parse.gz, url: "${vars.from_erg}/ws209/parse.gz", checksum: "6c928a691fa9b3cf0dd3f976c27d1591"}
  - {dest: assets/erg/ws209/relations, url: "${vars.from_erg}/ws209/relations", checksum: "28f4abd3ceed8001963dc39622db9956"}
  - {dest: assets/erg/ws209/result.gz, url: "${vars.from_erg}/ws209/result.gz", checksum: "f72a019b49a4ad5afad3409c1428312a"}
  - {dest: assets/erg/ws210/item.gz, url: "${vars.from_erg}/ws210/item.gz", checksum: "dba7bc806db6728972be3a1c12cf7a40"}
  - {dest: assets/erg/ws210/parse.gz, url: "${vars.from_erg}/ws210/parse.gz", checksum: "f5cf4fd4da1fdf47323dd94d20f4c900"}
  - {dest: assets/erg/ws210/relations, url: "${vars.from_erg}/ws210/relations", checksum: "28f4abd3ceed8001963dc39622db9956"}
  - {dest: assets/erg/ws210/result.gz, url: "${vars.from_erg}/ws210/result.gz", checksum: "41c93459f6e9b333bffd1e4096b1735f"}
  - {dest: assets/erg/ws211/item.gz, url: "${vars.from_erg}/ws211/item.gz", checksum: "8c7d984e8b5f2d639293dbe1b090ff69"}
  - {dest: assets/erg/ws211/parse.gz, url: "${vars.from_erg}/ws211/parse.gz", checksum: "78d5b466b0ef16d9faa766fc335b7517"}
  - {dest: assets/erg/ws211/relations, url: "${vars.from_erg}/ws211/relations", checksum: "28f4abd3ceed8001963dc39622db9956"}
  - {dest: assets/erg/ws211/result.gz, url: "${vars.from_erg}/ws211/result.gz", checksum: "a249cfb1c670586e776127309365f27f"}
  - {dest: assets/erg/ws212/item.gz, url: "${vars.from_erg}/ws212/item.gz", checksum: "9051b1089732941ba1fa0e0c188e34a6"}
  - {dest: assets/erg/ws212/parse.gz, url: "${vars.from_erg}/ws212/parse.gz", checksum: "d0c9511f117c3157c05aa1b08cea8184"}
  - {dest: assets/erg/ws212/relations, url: "${vars.from_erg}/ws212/relations", checksum: "28f4abd3ceed8001963dc39622db9956"}
  - {dest: assets/erg/ws212/result.gz, url: "${vars.from_erg}/ws212/result.gz", checksum: "86c21292fdb9e15132da5de8795ce85c"}
  - {dest: assets/erg/ws213/item.gz, url: "${vars.from_erg}/ws213/item.gz", checksum: "546a5878d5073bc58dd2f5c736bf558c"}
  - {dest: assets/erg/ws213/parse.gz, url: "${vars.from_erg}/ws213/parse.gz", checksum: "b043ff1e644290a943634f7a0181c3e9"}
  - {dest: assets/erg/ws213/relations, url: "${vars.from_erg}/ws213/relations", checksum: "28f4abd3ceed8001963dc39622db9956"}
  - {dest: assets/erg/ws213/result.gz, url: "${vars.from_erg}/ws213/result.gz", checksum: "6a385df409d9bba4f1f73a14ad19e0d8"}
