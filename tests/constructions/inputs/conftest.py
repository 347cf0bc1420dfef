import pytest


@pytest.fixture
def saved(tmp_path):
    """Save text (as UTF-8, line ends untouched) or bytes, and give the path."""

    def save(content, name="table.csv"):
        path = tmp_path / name
        path.parent.mkdir(exist_ok=True)
        path.write_bytes(content.encode() if isinstance(content, str) else content)
        return path

    return save
