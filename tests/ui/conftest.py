import pytest

from terminal import Terminal


@pytest.fixture
def start():
    """Starts frond in a pretend terminal, which is closed after the test."""
    terminals = []

    def start_one(*arguments, **options):
        terminals.append(Terminal(*arguments, **options))
        return terminals[-1]

    yield start_one
    statuses = [terminal.process.poll() for terminal in terminals]
    for terminal in terminals:
        terminal.close()
    assert 99 not in statuses, 'a sanitizer stopped frond'


@pytest.fixture
def dragon(start):
    terminal = start('dragon', '-n', 8).shows('length 1,022')
    return terminal.until(lambda: terminal.draws('dragon', '-n', 8))
