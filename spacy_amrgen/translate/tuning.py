"""Make the dev set on which a translation model tunes its weights."""

from pathlib import Path

from ..errors import AmrGenError, ModelError
from ..parse.files import embedded_parser
from ..parse.protocol import ParserSettings
from ..parse.untagged import tagged
from ..train.tune_rules import DevItem
from .corpus import read_summary


def dev_items(corpus: Path) -> list[DevItem]:
    """Parse the English of a prepared parallel corpus's dev set. A sentence that is refused is left out."""
    items = []
    for english, translations in read_summary(corpus).held_out["dev"].from_english.items():
        try:
            parse = embedded_parser().analysis(tagged(english), ParserSettings(source_words=True))
        except ModelError:
            raise
        except AmrGenError:
            continue
        items.append(DevItem(parse.graph, translations, parse.hints))
    return items
