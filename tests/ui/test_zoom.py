"""Zooming: iterations that follow, steering, diving, and finding the way back."""
import io
import random
from pathlib import Path

import pytest
from PIL import Image

from program import PRESETS, dots, facts, frond, run, strays
from terminal import ESC

FRACTINT = 'Fan {\nAngle 8\nAxiom FX\nX=[+@.6FX]!@.8[-FX]\n}\n'
TURNING = {
    'closed': ['snowflake', '-n', 3], 'dragon': ['dragon'], 'terdragon': ['terdragon', '-n', 5],
    'gosper': ['gosper'], 'arrowhead': ['-a', 'A', '-d', 60, '-r', 'A=B-A-B', '-r', 'B=A+B+A'],
    'mirrored': ['-d', 60, '-n', 3, '-r', 'F=F+F--F+F', '-r', '+ -> -', '-r', '- -> +'],
    'tiling': ['penrose'], 'plant': ['plant'], 'parameters': ['h-tree'], 'space': ['tetrahedron'],
    'pitched': ['-a', '+(30)FX', '-r', 'X=X&YF&', '-r', 'Y=^FX^Y', '-n', 9, '--camera=70,10'],
    'fractint': ['fan.l', '-e', 'Fan', '-n', 9], 'step': ['koch', '--step=2'],
}


def value(arguments, option):
    return arguments[arguments.index(option) + 1]


def iterations(arguments):
    return int(value(arguments, '-n'))


def inner(picture):
    return {(x, y) for x, y in picture if 92 <= x < 186 and 16 <= y < 100}


def share_near(some, others, reach):
    return 1 - len(strays(inner(some), others, reach)) / len(inner(some))


def check_added_iterations(terminal, reach=5):
    """Zooms with the iterations held, and then lets them catch up: all that changes is they."""
    terminal.has_drawn().type('+' * 6)
    while float(value(coarse := terminal.type('i++').settles(), '--zoom')) < 1e11:
        before = terminal.picture
        fine = terminal.type('i').settles()
        if iterations(fine) > iterations(coarse):
            assert share_near(before, terminal.picture, reach) > 0.9
            assert share_near(terminal.picture, before, 2 * reach) > 0.9
            yield float(value(fine, '--zoom'))
            terminal.type('+' * 7)


@pytest.mark.parametrize('preset', PRESETS)
def test_holding_plus_never_empties_the_pane(start, preset):
    terminal = start(preset).has_drawn()
    for presses in (1, 1, 2, 4, 6, 14, 25, 25):
        terminal.type('+' * presses).settles()
        assert len(terminal.picture) > 20
    terminal.shows('zoom 1e12')


@pytest.mark.parametrize('name', TURNING)
def test_an_added_iteration_neither_jumps_nor_turns(start, name):
    Path('fan.l').write_text(FRACTINT)
    assert max(check_added_iterations(start(*TURNING[name]))) > 1e8


@pytest.mark.parametrize('seed', range(12))
def test_nor_does_it_for_a_random_curve(start, seed):
    chance = random.Random(seed)
    angle, turns = chance.choice([30, 45, 60, 72]), [chance.choice([-1, 0, 1]) for _ in range(3)]
    headings = chance.sample([*turns, 1, 0], 5)
    rule = ''.join('+' * (now - last) + '-' * (last - now) + 'F'
                   for last, now in zip([0, *headings], headings))
    rule += '+' * -headings[-1] + '-' * headings[-1]
    terminal = start('-a', chance.choice(['F', 'F+F+F']), '-d', angle, '-r', f'F={rule}', '-n', 3)
    assert max(check_added_iterations(terminal)) > 1e8


def test_steps_stay_as_long_and_zooming_out_takes_iterations_back(start):
    terminal = start('snowflake').has_drawn()
    assert iterations(terminal.type('+' * 65).settles()) == 4 + 24  # 1.5 ** 65 is 3 ** 24
    assert iterations(terminal.type('-' * 38).settles()) == 4 + 10
    assert iterations(terminal.type('-' * 40).settles()) == 4


def test_zero_and_undo_return_to_where_it_began(start):
    terminal = start('dragon').shows(r'auto \(9\)')
    first = terminal.settles()
    assert '--heading' in terminal.type('+' * 9).settles()
    assert terminal.type('u').shows(r'auto \(9\)').settles() == first
    assert terminal.type('\x12hj0').shows(r'auto \(9\)').settles() == first
    assert terminal.type('+' * 9 + 'q').ends() == 0 and b'frond -' not in terminal.received


def test_brackets_keep_a_deep_view_in_place(start):
    terminal = start('gosper').has_drawn()
    deep, first = terminal.type('+' * 60).settles(), terminal.picture
    assert iterations(terminal.type(']').settles()) == iterations(deep) + 1
    assert share_near(first, terminal.picture, 2) == 1
    terminal.type('[').settles()
    assert share_near(first, terminal.picture, 1) == share_near(terminal.picture, first, 1) == 1


def test_the_wheel_keeps_its_point_still(start):
    terminal = start('koch').has_drawn()
    x, y = min(terminal.until(lambda: terminal.picture).picture, key=lambda dot: dot[::-1])
    for _ in range(6):
        terminal.mouse(64, x // 2, y // 4)
    assert iterations(terminal.settles()) == 5
    assert not strays({(x, y)}, terminal.picture, 8)


def test_a_dive_goes_on_until_a_key(start):
    terminal = start('snowflake').has_drawn().type('z').shows('Iterations 6', 'any key stops')
    stopped = terminal.type(' ').lacks('any key stops').settles()
    assert terminal.settles() == stopped and 'iteration ' not in terminal.text
    assert '--zoom' not in terminal.type('u').settles()


def test_a_dive_ends_at_the_limit(start):
    terminal = start('snowflake').has_drawn().type('+' * 66 + 'z').shows('limit of 1e12')
    assert value(terminal.lacks('any key stops').settles(), '--zoom') == '1e+12'


def test_a_dive_on_a_slow_link_leaves_no_backlog(start):
    terminal = start('dragon', rate=8000).has_drawn().type('z')
    while 'Iterations 14' not in terminal.text and 'Iterations 15' not in terminal.text:
        assert 'Iterations 2' not in terminal.text
        terminal.read()
    before = len(terminal.received)
    terminal.type(ESC).lacks('any key stops')
    assert len(terminal.received) - before < 30000
    terminal.settles()


@pytest.mark.parametrize('arguments, reason', [
    (['meadow'], 'symbol by symbol'), (['meadow', '-n', 9], 'symbol by symbol'),
    (['willow'], 'symbol by symbol'), (['algae'], 'another picture'), (['honeycomb'], 'no detail'),
    (['koch', '-a', 'F+(0)A', '-r', 'A -> A', '-r', 'F -> F', '-n', 10000], 'too much'),
])
def test_iterations_that_stay_say_why(start, arguments, reason):
    terminal = start(*arguments).has_drawn()
    first = terminal.settles()
    assert iterations(terminal.type('++').shows(reason).settles()) == iterations(first)


def test_a_pile_takes_no_iteration_that_would_fill_the_view_in(start):
    terminal = start('bush').has_drawn()
    deep = terminal.type('+' * 20).shows('fill the view in').settles()
    assert 5 < iterations(deep) < 14


def test_a_dive_that_cannot_follow_ends_with_a_picture(start):
    terminal = start('coastline').has_drawn().type('z').shows('zoom [2-9]', 'symbol by symbol')
    assert float(value(terminal.lacks('any key stops').settles(), '--zoom')) < 100
    assert len(terminal.picture) > 100


@pytest.mark.parametrize('keys, way', [('h', 'to the right →'), ('k', 'below ↓'),
                                       ('lj', 'up and to the left ↖')])
def test_an_empty_view_points_to_the_drawing(dragon, keys, way):
    dragon.type(keys * 30).shows(f'Nothing here: the drawing is {way}; 0 ')
    dragon.type('+').lacks('Nothing here').until(lambda: dragon.picture)


def test_the_overview_marks_the_view(start):
    terminal = start('koch').has_drawn()
    assert dots(terminal.until(lambda: terminal.picture).screen.display) == terminal.picture

    def marked():
        return [x for y in range(12, 28) for x in range(39) if terminal.screen.buffer[y][x].reverse]

    terminal.type('++++').shows('zoom 5.06').settles()
    whole = dots(terminal.screen.display) - terminal.picture
    assert max(whole)[0] - min(whole)[0] > 60 and 19 in marked() and 30 not in marked()
    terminal.type('l' * 13).settles()
    assert 30 in marked() and 19 not in marked()


def hues_of(arguments):
    """The hue of each pixel that has one, out of 256."""
    picture = Image.open(io.BytesIO(run(*arguments, '-f', 'png', '-s', '118x108').stdout))
    pixels = picture.convert('RGB').convert('HSV').getdata()
    return {place: hue for place, (hue, _, light) in enumerate(pixels) if light > 100}


@pytest.mark.parametrize('preset', ['snowflake', 'dragon', 'hilbert', 'plant'])
def test_a_deep_view_is_colourful_and_keeps_its_colours(start, preset):
    terminal = start(preset).has_drawn().type('+' * 60 + 'i++')
    before, after = hues_of(terminal.settles()), hues_of(terminal.type('i').settles())
    assert len({hue // 32 for hue in after.values()}) >= 4
    changes = sorted(abs((before[place] - after[place] + 128) % 256 - 128)
                     for place in before.keys() & after.keys())
    assert changes[len(changes) // 2] < 16


def test_a_zoom_in_a_file_adds_nothing():
    arguments = ['koch', '-n', 12, '--zoom=1e4', f'--center={3**11},0']
    assert facts(*arguments)['iterations'] == 12 and len(set(hues_of(arguments).values())) < 8


@pytest.mark.parametrize('name', ['a.lsys', 'a.png', 'a.svg'])
def test_what_is_saved_is_what_is_shown(start, name):
    terminal = start('dragon').shows(r'auto \(9\)').type(f's{name}\r').shows('Saved')
    assert iterations(terminal.copied()) == facts(name)['iterations'] == 9
    terminal.type('+' * 40 + f'sb{name}\r').shows(f'Saved b{name}')
    assert frond(f'b{name}', '-f', 'command') == frond(*terminal.settles(), '-f', 'command')


def test_panes_and_windows_leave_auto_alone(start):
    terminal = start('dragon').shows(r'auto \(9\)').type('t').shows('from symbol')
    terminal.until(lambda: terminal.draws('dragon', '-n', 9, size=(59, 13))).type('t')
    terminal.resize(200, 60)
    terminal.until(lambda: terminal.draws('dragon', '-n', 9, corner=(56, 1), size=(143, 57)))
    terminal.shows(r'auto \(9\)').type('\t+').shows(r'auto \(11\)')
