"""The sixel picture, as a real xterm shows it."""
import os
import subprocess
import time

import pytest
from PIL import ImageChops, ImageGrab, ImageOps

from program import FROND, SECONDS

CELL_WIDTH, CELL_HEIGHT = 6, 13  # of xterm's usual font
SQUARE = '-a', '{f+f+f+f}', '-r', 'X -> FFFFFFFF', '--palette=#ff0000'


@pytest.fixture
def display(monkeypatch):
    """Without -noreset, a screenshot taken before xterm connects would restart the server."""
    reader, writer = os.pipe()
    with subprocess.Popen(['Xvfb', '-displayfd', str(writer), '-screen', '0', '900x600x24',
                           '-nolisten', 'tcp', '-noreset'], pass_fds=[writer]) as server:
        os.close(writer)
        with open(reader) as answer:
            monkeypatch.setenv('DISPLAY', ':' + answer.readline().strip())
        yield
        server.terminate()


def red_part():
    """The box around what is red, and whether all inside its soft edge is."""
    red, green, _ = ImageGrab.grab(xdisplay=os.environ['DISPLAY']).split()
    mask = ImageChops.subtract(red, green).point(lambda value: 255 * (value > 200))
    box = mask.getbbox()
    return box, box and ImageOps.crop(mask.crop(box), 1).getextrema() == (255, 255)


def wait_for(holds):
    deadline = time.monotonic() + SECONDS / 3
    while not holds():
        assert time.monotonic() < deadline, red_part()
        time.sleep(0.05)


def square_fills_pane(columns, rows, side):
    """Whether the square is solid, and in the middle of the view pane, as large as fits."""
    box, is_solid = red_part()
    left, right = (side + 2) * CELL_WIDTH, (columns - 1) * CELL_WIDTH
    top, bottom = CELL_HEIGHT, (rows - 2) * CELL_HEIGHT
    return (is_solid and left <= box[0] and box[2] <= right and top <= box[1] and box[3] <= bottom
            and abs(box[0] + box[2] - left - right) < 8
            and abs((box[2] - box[0]) - (box[3] - box[1])) <= 1
            and box[2] - box[0] > 0.9 * min(right - left, bottom - top))


def xdotool(*arguments):
    subprocess.run(['xdotool', *map(str, arguments)], check=True, timeout=SECONDS)


def test_the_picture_stays_whole_inside_its_pane(display):
    command = ['xterm', '-ti', 'vt340', '-b', '0', '-bw', '0', '-geometry', '100x30+0+0', '-e']
    with subprocess.Popen([*command, FROND, *SQUARE]) as xterm:
        try:
            wait_for(lambda: square_fills_pane(100, 30, 38))
            first = red_part()
            xdotool('mousemove', 5, 5, 'key', 'Tab', 'Tab', *['BackSpace'] * 5, 'ctrl+u', 'Tab',
                    'shift+Tab', 'shift+Tab', 'Escape', 'minus')
            wait_for(lambda: red_part() != first and red_part()[1])
            xdotool('key', '0', 'Tab', 'Tab', 'X', 'equal', *'FFF', 'ctrl+u',
                    'Escape', 's', 'a', 'Return')
            wait_for(lambda: os.path.exists('a.lsys') and red_part() == first)
            xdotool('key', 'question')
            wait_for(lambda: not red_part()[0])
            xdotool('key', 'Escape')
            wait_for(lambda: red_part() == first)
            xdotool('search', '--class', 'xterm', 'windowsize', 130 * CELL_WIDTH, 40 * CELL_HEIGHT)
            wait_for(lambda: square_fills_pane(130, 40, 44))
        finally:
            xterm.terminate()
