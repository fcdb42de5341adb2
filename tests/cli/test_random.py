"""Seeded random grammars of every kind agree with the plain reference."""
import random

import pytest

import reference
from program import dots, facts, frond, segments, strays, string
from reference import Rule, System

PALETTE = ['#aa0000', '#00bb00', '#0000cc']
ANGLES = [90, 60, 45, 72, 120, 25.7, 22.5, 137.5, 17, -36]


def word(chance, symbols, size, groups=('[]',), depth=0):
    made = []
    for _ in range(chance.randint(*size)):
        if groups and depth < 2 and chance.random() < 0.2:
            opening, closing = chance.choice(groups)
            made += [(opening,), *word(chance, symbols, (1, 4), groups, depth + 1), (closing,)]
        else:
            symbol = chance.choice(symbols)
            made.append(symbol if type(symbol) is tuple else (symbol,))
    return made


def plain(chance, symbols='FFFGXYfBb+-+-|', rewritten='FXY', groups=('[]',), **settings):
    rules = [Rule(letter, word(chance, symbols, (2, 7), groups)) for letter in rewritten]
    return System([(letter,) for letter in rewritten], rules, {
        'dialect': 'standard', 'angle': chance.choice(ANGLES), 'camera': (0, 0),
        'heading': chance.choice([0, 90, 33]), **settings})


def curve(chance):
    return plain(chance, 'FFF+-', 'F', (), turn=chance.choice(['left', 'right']))


def draw_rules(chance):
    system = plain(chance)
    system.draw_rules = {'X': word(chance, 'F+f', (0, 3)), '[': [('[',), ('+',)],
                         ']': [('F',), (']',), ('-',)]}
    return system


def pens(chance):
    system = plain(chance, [*'FFFXY+-"!\'', ('!', 0.5), ("'", 2), ('"', 1.1)],
                   palette=','.join(PALETTE))
    system.settings.update({'line-scale': 0.8, 'line-taper': 0.75,
                            'angle-increment': chance.choice([0, 7, -12.5])})
    return system


def spatial(chance):
    return plain(chance, 'FFFXY+-^&\\/|', camera=(chance.choice([0, 30, -100]), 20))


def open_nodes(chance):
    system = plain(chance, 'FFFXYf+-&/$', heading=33, camera=(15, 10))
    if chance.random() < 0.6:
        system.settings['tropism'] = (0.2, -1, chance.choice([0, 0.3]), 0.1)
    return system


def polygons(chance):
    system = plain(chance, 'FffXY+-.', groups=('[]', '{}'))
    system.axiom.insert(0, ('F',))
    return system


def cuts(chance):
    system = plain(chance, 'FFXXYY+-')
    system.rules[2].successor.insert(0, ('Z',))
    system.rules.append(Rule('Z', chance.choice([[('F',), ('%',)], [('[',), ('%',), (']',)]])))
    system.axiom = [('[',), ('X',), (']',), ('[',), ('Y',), ('F',), (']',), ('F',)]
    return system


def parameters(chance):
    system = plain(chance, rewritten='')
    symbols = [('A', 'x*0.5', 'y+1'), ('A', 'x*0.75', 'y'), ('A', 'x+y/8', '0'), ('F', 'x'),
               ('F', 'x'), ('+', 'y*10+5'), '-', ('f', '0-x'), ('A', 'x')]
    system.axiom = [('F',), ('A', 1, 0)]
    system.rules = [Rule('A', [('A', 'x', 'y'), *word(chance, symbols, (2, 5))], ('x', 'y')),
                    Rule('A', word(chance, symbols, (2, 5)), ('x', 'y'), condition='y>1')]
    return system


def weights(chance):
    system = chance.choice([plain, plain, cuts, open_nodes])(chance)
    rule = chance.choice(system.rules[:2])
    rule.weight = 2
    system.rules.append(Rule(rule.symbol, word(chance, 'FFXY+-', (0, 5)), weight=1))
    system.settings['seed'] = chance.randint(1, 99)
    return system


def contexts(chance):
    system = chance.choice([plain, plain, plain, cuts, weights])(chance)
    system.settings['ignore'] = chance.choice(['+-', '+-fb|', 'B'])
    rights = ['', '', 'F', 'X', 'FY', 'X]'] + ['[F]X', '[X'] * (chance.random() < 0.3)
    for _ in range(4):
        system.rules.append(Rule(chance.choice('FXY'), word(chance, 'FXY+-', (1, 4)),
                                 left=chance.choice(['', 'F', 'X', 'Y', 'FX', 'FF']),
                                 right=chance.choice(rights)))
    return system


def studio(chance):
    return plain(chance, '...ab+-+-XYZ*', 'ab', ('()',), dialect='studio', camera=(20, 30))


def fractint(chance):
    first, second = ['F', 'F', 'G', '+', '-', '|'], ['D', 'D', 'M', '\\30', '/22.5']
    symbols = chance.choice([first, second, first + second]) + ['X', '!', '@.9', '@IQ2', '@Q2']
    return plain(chance, symbols, 'X' + symbols[0], dialect='fractint',
                 angle=360 / chance.choice([4, 5, 6, 7, 17]))


KINDS = [plain, curve, draw_rules, pens, spatial, open_nodes, polygons, cuts, parameters, weights,
         contexts, studio, fractint]


def grow(system, longest):
    for iterations, symbols in enumerate(reference.strings(system)):
        if len(symbols) > longest or iterations == 12:
            return iterations, symbols


def check_picture(text, drawing, zoom):
    left, bottom, right, top = drawing.bounds()
    scale = min(118 / max(right - left, 1e-9), 78 / max(top - bottom, 1e-9))
    view, centre = [], ((left + right) / 2, (bottom + top) / 2)
    if zoom > 1:
        centre = drawing.project(drawing.steps[len(drawing.steps) // 2][0])
        view = ['--step', scale, '--zoom', zoom, '--center', f'{centre[0]},{centre[1]}']
    drawn = dots(frond('-s', '60x20', '--width=0.5', *view, text=text).splitlines())
    expected = drawing.dots(120, 80, centre, scale * zoom)
    in_sight = {(x, y) for x, y in expected if 1 <= x < 119 and 1 <= y < 79}
    assert not strays(in_sight, drawn)
    assert not strays(drawn, expected)


@pytest.mark.parametrize('seed', range(12))
@pytest.mark.parametrize('kind', KINDS)
def test_agrees_with_the_reference(kind, seed):
    system = kind(random.Random(f'{kind.__name__} {seed}'))
    iterations, symbols = grow(system, 6000 if seed % 4 == 0 else 300)
    text, drawing = system.text(iterations), reference.Drawing(system, symbols)
    assert string(text=text) == reference.spell(symbols)

    found, bounds = facts(text=text), drawing.bounds()
    size = max(map(abs, [*(bounds or []), *drawing.turtle.at, 1]))
    assert (found['length'], found['steps']) == (len(symbols), len(drawing.steps))
    assert found['end'] == pytest.approx(drawing.turtle.at, abs=1e-7 * size)
    assert found['bounds'] == (bounds and pytest.approx(bounds, abs=1e-7 * size))

    listed = segments(text=text)
    assert len(listed) == len(drawing.steps)
    for row, (start, end, width, colour) in zip(listed, drawing.steps):
        assert max(abs(a - b) for a, b in zip(row, [*start, *end, width])) < 1e-7 * size
        assert kind is not pens or row[7] == PALETTE[colour % len(PALETTE)]

    has_size = bounds and max(bounds[2] - bounds[0], bounds[3] - bounds[1]) > 1e-6
    if has_size and kind is not polygons:
        without_marks = text.replace('*', 'q') if kind is studio else text
        check_picture(without_marks, drawing, 1)
        check_picture(without_marks, drawing, 7)
    assert facts(text=frond('-f', 'lsys', text=text)) == found


@pytest.mark.parametrize('axiom, rules, angle, iterations', [
    ('FX', {'X': 'X+YF+', 'Y': '-FX-Y'}, 90, 15),
    ('F', {'F': 'FF-[-F+F+F]+[+F-F-F]'}, 22.5, 5),
    ('F', {'F': 'F+F-F+F+F'}, 137.5, 6),
    ('X', {'X': 'F+[[X]-X]-F[-FX]+X', 'F': 'FF'}, 25, 7),
    ('X', {'X': '^\\XF^\\XFX-F^//XFX&F+//XFX-F/X-/'}, 90, 4),
])
def test_dense_pictures_agree_with_the_reference(axiom, rules, angle, iterations):
    system = System(list(zip(axiom)), [Rule(key, list(zip(rule))) for key, rule in rules.items()],
                    {'dialect': 'standard', 'angle': angle, 'heading': 90, 'camera': (30, 20)})
    symbols = next(s for n, s in enumerate(reference.strings(system)) if n == iterations)
    drawing = reference.Drawing(system, symbols)
    for zoom in (1, 3):
        check_picture(system.text(iterations), drawing, zoom)
