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
  # How many plain sentences to draw for the parser to label.
  sentences: 260000
  # The model that the editor is tuned from.
  editor_base: google/flan-t5-base
  n_process: 2
  version: 0.1.0

directories: [assets, corpus, training, metrics, packages]

workflows:
  all:
    [prepare, prepare-text, prepare-sentences, prepare-frames, align, train-parser, label, train, evaluate,
     evaluate-parser, package]
  polish: [draft, train-editor, evaluate-editor]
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

  - name: prepare-sentences
    help: Draw sentences from each genre of the plain text, and tag and parse them.
    script:
      - >-
        python -m spacy_amrgen prepare-sentences assets corpus/parsed/held-out.json corpus/sentences
        --count ${vars.sentences} --english "${vars.english}" --n-process ${vars.n_process}
    deps: [assets, corpus/parsed/held-out.json]
    outputs: [corpus/sentences]

  - name: prepare-frames
    help: Read PropBank's frames, and tag and parse their examples.
    script:
      - >-
        python -m spacy_amrgen prepare-frames assets corpus/parsed/held-out.json corpus/frames
        --english "${vars.english}" --n-process ${vars.n_process}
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
        --n-process ${vars.n_process}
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
  - dest: assets/amr-dict-examples.txt
    url: https://raw.githubusercontent.com/rali-udem/gophi/f73cd5c1d8bf78ae2ad218d9395d374b0c8def46/amr-examples/amr-dict-examples.txt
    checksum: "f926d64cce1c9e6fb2649163e8f9e775"
    description: "Examples of Ulf Hermjakob's (USC/ISI) AMR Dictionary, collected by RALI; no licence text"
  - dest: assets/text/tatoeba-deu-eng.zip
    url: https://raw.githubusercontent.com/jhamburg/dats6450_nlp/fc38d83c4353d753fb9b34d98e945cbc5fab2811/deu-eng.zip
    checksum: "22cbaec327df208a4b5100582fc2a0ee"
    description: "Tatoeba contributors (tatoeba.org), packaged by manythings.org; CC BY 2.0"
  - dest: assets/text/tatoeba-fra-eng.zip
    url: https://raw.githubusercontent.com/modelexlab/data/adddaf33ac35572bcfeb421efec29435e7ea9332/fra-eng.zip
    checksum: "2ae1fde67959153ebccac46cbb3f6742"
    description: "Tatoeba contributors (tatoeba.org), packaged by manythings.org; CC BY 2.0"
  - dest: assets/text/common-voice-sentence-collector.txt
    url: https://raw.githubusercontent.com/mozilla/voice-web/e0bfbc4be9eb6a97f7dd92eb938200f09f04ba96/server/data/en/sentence-collector.txt
    checksum: "ee07ea89ce693894f8edf0b833e54bb7"
    description: "Mozilla Common Voice contributors; CC0 1.0"
  - dest: assets/text/simplewiki-AA-00.txt
    url: https://raw.githubusercontent.com/hudsonmiears/Automatic-Text-Selector/8a9755705745e7980814ade707993bbd11cd8579/extracted/AA/wiki_00
    checksum: "dc539932891a102c2c07c5103fb1037e"
    description: "Simple English Wikipedia contributors (copy committed in 2018); The text is Wikipedia's, CC BY-SA 3.0"
  - dest: assets/text/simplewiki-AA-01.txt
    url: https://raw.githubusercontent.com/hudsonmiears/Automatic-Text-Selector/8a9755705745e7980814ade707993bbd11cd8579/extracted/AA/wiki_01
    checksum: "abb651faf407fd79efa11d355ae782b2"
    description: "Simple English Wikipedia contributors (copy committed in 2018); The text is Wikipedia's, CC BY-SA 3.0"
  - dest: assets/text/simplewiki-AA-02.txt
    url: https://raw.githubusercontent.com/hudsonmiears/Automatic-Text-Selector/8a9755705745e7980814ade707993bbd11cd8579/extracted/AA/wiki_02
    checksum: "05e740342b1cdb58d0d5e3c1b72c77e5"
    description: "Simple English Wikipedia contributors (copy committed in 2018); The text is Wikipedia's, CC BY-SA 3.0"
  - dest: assets/text/simplewiki-AA-03.txt
    url: https://raw.githubusercontent.com/hudsonmiears/Automatic-Text-Selector/8a9755705745e7980814ade707993bbd11cd8579/extracted/AA/wiki_03
    checksum: "ea0c99ccbe856ec5f57b2862cde16d3c"
    description: "Simple English Wikipedia contributors (copy committed in 2018); The text is Wikipedia's, CC BY-SA 3.0"
  - dest: assets/text/simplewiki-AA-04.txt
    url: https://raw.githubusercontent.com/hudsonmiears/Automatic-Text-Selector/8a9755705745e7980814ade707993bbd11cd8579/extracted/AA/wiki_04
    checksum: "e5cd08f9c1e86d233ff0f24eb834ab2e"
    description: "Simple English Wikipedia contributors (copy committed in 2018); The text is Wikipedia's, CC BY-SA 3.0"
  - dest: assets/text/simplewiki-AA-05.txt
    url: https://raw.githubusercontent.com/hudsonmiears/Automatic-Text-Selector/8a9755705745e7980814ade707993bbd11cd8579/extracted/AA/wiki_05
    checksum: "fecce69ff7c660ea17ec7da668f43114"
    description: "Simple English Wikipedia contributors (copy committed in 2018); The text is Wikipedia's, CC BY-SA 3.0"
  - dest: assets/text/simplewiki-AA-07.txt
    url: https://raw.githubusercontent.com/hudsonmiears/Automatic-Text-Selector/8a9755705745e7980814ade707993bbd11cd8579/extracted/AA/wiki_07
    checksum: "92d984efc54d6478783b77a2a93bdda5"
    description: "Simple English Wikipedia contributors (copy committed in 2018); The text is Wikipedia's, CC BY-SA 3.0"
  - dest: assets/text/simplewiki-AA-08.txt
    url: https://raw.githubusercontent.com/hudsonmiears/Automatic-Text-Selector/8a9755705745e7980814ade707993bbd11cd8579/extracted/AA/wiki_08
    checksum: "1ab1c85f803efbe81779bbe1f98cc8bc"
    description: "Simple English Wikipedia contributors (copy committed in 2018); The text is Wikipedia's, CC BY-SA 3.0"
  - dest: assets/text/simplewiki-AA-09.txt
    url: https://raw.githubusercontent.com/hudsonmiears/Automatic-Text-Selector/8a9755705745e7980814ade707993bbd11cd8579/extracted/AA/wiki_09
    checksum: "be589f326820a4709c241b9194314b95"
    description: "Simple English Wikipedia contributors (copy committed in 2018); The text is Wikipedia's, CC BY-SA 3.0"
  - dest: assets/text/simplewiki-AA-10.txt
    url: https://raw.githubusercontent.com/hudsonmiears/Automatic-Text-Selector/8a9755705745e7980814ade707993bbd11cd8579/extracted/AA/wiki_10
    checksum: "996a2ff47279144735e04449cb2f3aea"
    description: "Simple English Wikipedia contributors (copy committed in 2018); The text is Wikipedia's, CC BY-SA 3.0"
  - dest: assets/text/simplewiki-AA-11.txt
    url: https://raw.githubusercontent.com/hudsonmiears/Automatic-Text-Selector/8a9755705745e7980814ade707993bbd11cd8579/extracted/AA/wiki_11
    checksum: "ff4a33a2d6a98831eaf4cdfaec1052ff"
    description: "Simple English Wikipedia contributors (copy committed in 2018); The text is Wikipedia's, CC BY-SA 3.0"
  - dest: assets/text/simplewiki-AA-12.txt
    url: https://raw.githubusercontent.com/hudsonmiears/Automatic-Text-Selector/8a9755705745e7980814ade707993bbd11cd8579/extracted/AA/wiki_12
    checksum: "693f212b139c4a3a24ef9de0892136b6"
    description: "Simple English Wikipedia contributors (copy committed in 2018); The text is Wikipedia's, CC BY-SA 3.0"
  - dest: assets/text/enwiki-AA-00.txt
    url: https://raw.githubusercontent.com/JohanMadsen/02807_Project/acb54d6bfce26289b151b0b1a91ed74acbaf6774/Data/Dataset1/AA/wiki_00
    checksum: "7d8084bf03646e4d93da2198f29f7b3c"
    description: "English Wikipedia contributors (copy committed in 2018); The text is Wikipedia's, CC BY-SA 3.0"
  - dest: assets/text/enwiki-AA-12.txt
    url: https://raw.githubusercontent.com/JohanMadsen/02807_Project/acb54d6bfce26289b151b0b1a91ed74acbaf6774/Data/Dataset1/AA/wiki_12
    checksum: "cb68dc95d04c5e7780ca3a5c97734e01"
    description: "English Wikipedia contributors (copy committed in 2018); The text is Wikipedia's, CC BY-SA 3.0"
  - dest: assets/text/enwiki-AA-18.txt
    url: https://raw.githubusercontent.com/JohanMadsen/02807_Project/acb54d6bfce26289b151b0b1a91ed74acbaf6774/Data/Dataset1/AA/wiki_18
    checksum: "50c0d07884af4ab680e5509f63927e16"
    description: "English Wikipedia contributors (copy committed in 2018); The text is Wikipedia's, CC BY-SA 3.0"
  - dest: assets/text/enwiki-AA-24.txt
    url: https://raw.githubusercontent.com/JohanMadsen/02807_Project/acb54d6bfce26289b151b0b1a91ed74acbaf6774/Data/Dataset1/AA/wiki_24
    checksum: "4d56c4bd83a5e3d4748564b07f4fdec8"
    description: "English Wikipedia contributors (copy committed in 2018); The text is Wikipedia's, CC BY-SA 3.0"
  - dest: assets/text/enwiki-AA-30.txt
    url: https://raw.githubusercontent.com/JohanMadsen/02807_Project/acb54d6bfce26289b151b0b1a91ed74acbaf6774/Data/Dataset1/AA/wiki_30
    checksum: "d5ad1e5db7df2749a65cb54bbb6de2fe"
    description: "English Wikipedia contributors (copy committed in 2018); The text is Wikipedia's, CC BY-SA 3.0"
  - dest: assets/text/enwiki-AA-36.txt
    url: https://raw.githubusercontent.com/JohanMadsen/02807_Project/acb54d6bfce26289b151b0b1a91ed74acbaf6774/Data/Dataset1/AA/wiki_36
    checksum: "25029025dff5bb1c8cbed2448ed662a1"
    description: "English Wikipedia contributors (copy committed in 2018); The text is Wikipedia's, CC BY-SA 3.0"
  - dest: assets/text/enwiki-AA-42.txt
    url: https://raw.githubusercontent.com/JohanMadsen/02807_Project/acb54d6bfce26289b151b0b1a91ed74acbaf6774/Data/Dataset1/AA/wiki_42
    checksum: "6ef8be0bcf4b5dd76d4fb4d2a7d93439"
    description: "English Wikipedia contributors (copy committed in 2018); The text is Wikipedia's, CC BY-SA 3.0"
  - dest: assets/text/enwiki-AA-48.txt
    url: https://raw.githubusercontent.com/JohanMadsen/02807_Project/acb54d6bfce26289b151b0b1a91ed74acbaf6774/Data/Dataset1/AA/wiki_48
    checksum: "6916965856edd4d13fa4c29fd2bc6f35"
    description: "English Wikipedia contributors (copy committed in 2018); The text is Wikipedia's, CC BY-SA 3.0"
  - dest: assets/text/fool-me-twice-test.jsonl
    url: https://raw.githubusercontent.com/google-research/fool-me-twice/d9db753e5acf91c0d9bf543db327ab655661eb94/dataset/test.jsonl
    checksum: "2c05bc4d5e959e37fa6f16816ec4cb83"
    description: "Eisenschlos et al. 2021, Google; evidence from Wikipedia; Apache-2.0 (repository); Wikipedia text is CC BY-SA"
  - dest: assets/text/gmb-ner_dataset.csv.zip
    url: https://raw.githubusercontent.com/siddharth0112358/NER/590f65597f1f7f3d5c1802c0ecf19e599c5508e0/ner_dataset.csv.zip
    checksum: "d2e280e60ed61307eb83c5b57bb853b6"
    description: "Groningen Meaning Bank (Bos et al.), mostly Voice of America news; Kaggle CSV edition; none stated (GMB describes its texts as public domain)"
  - dest: assets/text/wikinews-2019.csv
    url: https://raw.githubusercontent.com/vanatteveldt/wikinews/347254178bf343f3801aac1d03c41cc09c35decb/data/wikinews_2019.csv
    checksum: "8722039788c988d53988f26d61009bd8"
    description: "English Wikinews, collected by Wouter van Atteveldt; CC BY 2.5"
  - dest: assets/text/wikinews-2020.csv
    url: https://raw.githubusercontent.com/vanatteveldt/wikinews/347254178bf343f3801aac1d03c41cc09c35decb/data/wikinews_2020.csv
    checksum: "ff464b501ec0709197927161a6f51722"
    description: "English Wikinews, collected by Wouter van Atteveldt; CC BY 2.5"
  - dest: assets/text/fairytaleqa-train.csv
    url: https://raw.githubusercontent.com/uci-soe/FairytaleQAData/a24ddc17364666b7c13a425b9970c87368b03417/data-by-train-split/sentence-stories/sentence_level_train.csv
    checksum: "2ce715db8ad30484c305415a95499752"
    description: "Project Gutenberg fairy tales, in FairytaleQA (Xu et al. 2022); Apache-2.0"
  - dest: assets/text/banking77-train.csv
    url: https://raw.githubusercontent.com/PolyAI-LDN/task-specific-datasets/57ec275d8078af65b7731c2a98be812d844a6d6b/banking_data/train.csv
    checksum: "cec64185f4197906aabce0781ef9a19b"
    description: "BANKING77, Casanueva et al. 2020, PolyAI; CC BY 4.0"
  - dest: assets/text/disfl-qa-train.json
    url: https://raw.githubusercontent.com/google-research-datasets/Disfl-QA/1f0c16171c77b3d3408be92c485f11b8998a9189/train.json
    checksum: "f9a651407a11676024acc08670678fae"
    description: "SQuAD 2.0 questions, in Disfl-QA (Gupta et al. 2021); CC BY 4.0"
  - dest: assets/text/gsm8k-train.jsonl
    url: https://raw.githubusercontent.com/openai/grade-school-math/3101c7d5072418e28b9008a6636bde82a006892c/grade_school_math/data/train.jsonl
    checksum: "a3a079b998bb13fa3aa9fc479e1e6dd0"
    description: "GSM8K, Cobbe et al. 2021, OpenAI; MIT"
  - dest: assets/text/comve-train.csv
    url: https://raw.githubusercontent.com/wangcunxiang/SemEval2020-Task4-Commonsense-Validation-and-Explanation/c55b1a9e6cb66997675f85073e17a9522cf38c2c/ALL%20data/train.csv
    checksum: "6c5d4c76b2db9926858a43de8f4f64a4"
    description: "ComVE, SemEval-2020 Task 4, Wang et al.; CC BY-SA 4.0"
  - dest: assets/text/e-care-train.jsonl
    url: https://raw.githubusercontent.com/Waste-Wood/e-CARE/c3b52648adcc919303a297a377811e24d703e197/dataset/Explanation_Generation/train.jsonl
    checksum: "9e1124e996868db5f8f24156a47d8ef5"
    description: "e-CARE, Du et al. 2022, HIT-SCIR; MIT"
  - dest: assets/text/qmsum-committee-train.jsonl
    url: https://raw.githubusercontent.com/Yale-LILY/QMSum/83d7768c1f2b4dfeb091385d3dc7e239b8e5bb7e/data/Committee/jsonl/train.jsonl
    checksum: "ad5c0f128b351f5215a7727e6759471e"
    description: "Welsh and Canadian parliamentary committees, in QMSum (Zhong et al. 2021); MIT"
  - dest: assets/text/scitldr-abstracts-train.jsonl
    url: https://raw.githubusercontent.com/allenai/scitldr/5ccad9c00a60ad75c9e04abf7f27d0f53f983b20/SciTLDR-Data/SciTLDR-A/train.jsonl
    checksum: "a73103de10a30941947972e707481a89"
    description: "SciTLDR, Cachola et al. 2020, AI2; Apache-2.0 (repository; abstracts are their authors')"
  - dest: assets/text/pubmedqa-labelled.json
    url: https://raw.githubusercontent.com/pubmedqa/pubmedqa/1cbae8e92f72f20c8d3747cbb3bf5bc53554d997/data/ori_pqal.json
    checksum: "05b2b70949907e260d2aa82bc5d20c6f"
    description: "PubMedQA, Jin et al. 2019; MIT (repository; abstracts are their publishers')"
  # Pinned by its commit. GitHub makes these archives on demand, so they have no fixed checksum.
  - dest: assets/propbank-frames.tar.gz
    url: https://github.com/propbank/propbank-frames/archive/c66e0ccf28b53f00051b187db83e937b5bee2e32.tar.gz
    description: "PropBank frame files, University of Colorado; CC BY-SA 4.0"
