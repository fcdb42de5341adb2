"""L-systems the plain way, to compare frond with: write the string out, then walk it.

It takes grammars as values rather than text, and shares nothing with frond but its manual.
A symbol is a tuple of a letter and its parameters.
"""
import math
from dataclasses import dataclass, field, replace


@dataclass
class Rule:
    symbol: str
    successor: list  # of (letter, expression, ...)
    names: tuple = ()
    left: str = ''
    right: str = ''
    condition: str = ''
    weight: float = 0

    def text(self):
        head = self.symbol + (f'({",".join(self.names)})' if self.names else '')
        return ''.join([f'{self.left} < ' * bool(self.left), head,
                        f' > {self.right}' * bool(self.right),
                        f' : {self.condition}' * bool(self.condition),
                        f' -> {spell(self.successor)}', f' : {self.weight}' * bool(self.weight)])


@dataclass
class System:
    axiom: list
    rules: list
    settings: dict = field(default_factory=dict)
    draw_rules: dict = field(default_factory=dict)

    def text(self, iterations):
        lines = [f'axiom: {spell(self.axiom)}', f'iterations: {iterations}']
        for key, value in self.settings.items():
            lines.append(f'{key}: {",".join(map(str, value)) if type(value) is tuple else value}')
        lines += [rule.text() for rule in self.rules]
        lines += [f'draw {key} -> {spell(word)}' for key, word in self.draw_rules.items()]
        return '\n'.join(lines) + '\n'


def spell(word):
    def number(value):
        return value if isinstance(value, str) else f'{value + 0:.10g}'
    return ''.join(letter + (f'({",".join(map(number, values))})' if values else '')
                   for letter, *values in word)


def inherit(parent, index):
    luck = (parent + 0x9e3779b9 * (index + 1)) % 2**32
    luck = (luck ^ luck >> 16) * 0x7feb352d % 2**32
    luck = (luck ^ luck >> 15) * 0x846ca68b % 2**32
    return luck ^ luck >> 16


def branch_end(word, place, brackets='[]'):
    depth = 0
    while place < len(word) and (depth or word[place][0] != brackets[1]):
        depth += (word[place][0] == brackets[0]) - (word[place][0] == brackets[1])
        place += 1
    return place


def matches_left(word, place, context, ignored):
    for wanted in reversed(context):
        place, depth = place - 1, 0
        while place >= 0 and (depth or word[place][0] in '[]' + ignored):
            depth = max(depth + (word[place][0] == ']') - (word[place][0] == '['), 0)
            place -= 1
        if place < 0 or word[place] != (wanted,):
            return False
    return True


def matches_right(word, place, context, ignored):
    for wanted in context:
        place = branch_end(word, place + 1) if wanted == ']' else place + 1
        while place < len(word) and word[place][0] in ignored + '[' * (wanted != '['):
            place = 1 + (branch_end(word, place + 1) if word[place][0] == '[' else place)
        if place >= len(word) or word[place] != (wanted,):
            return False
    return True


def choose(system, word, place, luck):
    letter, *values = word[place]
    ignored = system.settings.get('ignore', '')
    matching = [rule for rule in system.rules
                if rule.symbol == letter and len(rule.names) == len(values)
                and matches_left(word, place, rule.left, ignored)
                and matches_right(word, place, rule.right, ignored)
                and (not rule.condition or eval(rule.condition, dict(zip(rule.names, values))))]
    matching.sort(key=lambda rule: not (rule.left or rule.right or rule.condition))
    if not matching or not matching[0].weight:
        return matching[0] if matching else None
    lot = sum(rule.weight for rule in matching) * luck / 2**32
    for rule in matching:
        lot -= rule.weight
        if lot < 0:
            return rule


def strings(system):
    """The string at each iteration, from 0."""
    word = system.axiom
    first = inherit(inherit(system.settings.get('seed', 1), 0), 0)
    lucks = [inherit(first, index) for index in range(len(word))]
    while True:
        yield word
        written, place = [], 0
        while place < len(word):
            if word[place][0] == '%':
                place = branch_end(word, place)
                continue
            rule = choose(system, word, place, lucks[place])
            scope = dict(zip(rule.names, word[place][1:])) if rule else {}
            successor = [(letter, *(eval(str(e), scope) for e in expressions))
                         for letter, *expressions in rule.successor] if rule else [word[place]]
            written += [(symbol, inherit(lucks[place], i)) for i, symbol in enumerate(successor)]
            place += 1
        word, lucks = [symbol for symbol, _ in written], [luck for _, luck in written]


def mix(a, b, of_a, of_b):
    return tuple(x * of_a + y * of_b for x, y in zip(a, b))


def cross(a, b):
    return a[1] * b[2] - a[2] * b[1], a[2] * b[0] - a[0] * b[2], a[0] * b[1] - a[1] * b[0]


def dot(a, b):
    return sum(x * y for x, y in zip(a, b))


def toward(a, b, degrees):
    cos, sin = math.cos(math.radians(degrees)), math.sin(math.radians(degrees))
    return mix(a, b, cos, sin), mix(b, a, cos, -sin)


@dataclass
class Turtle:
    h: tuple
    left: tuple
    angle: float
    width: float
    u: tuple = (0, 0, 1)
    at: tuple = (0, 0, 0)
    step: float = 1
    colour: int = 0
    second: float = 0
    side: int = 1

    def rotate(self, command, degrees):
        degrees *= 1 if command in '+^\\' else -1
        if command in '+-':
            self.h, self.left = toward(self.h, self.left, degrees)
        elif command in '^&':
            self.h, self.u = toward(self.h, self.u, degrees)
        else:
            self.u, self.left = toward(self.u, self.left, degrees)

    def level(self):
        left = cross((0, 1, 0), self.h)
        if math.hypot(*left) > 1e-9:
            self.left = mix(left, left, 1 / math.hypot(*left), 0)
            self.u = cross(self.h, self.left)

    def bend(self, tropism):
        torque = cross(self.h, tropism[:3])
        size = math.hypot(*torque)
        if size > 1e-12:
            axis, angle = mix(torque, torque, 1 / size, 0), size * tropism[3]
            self.h, self.left, self.u = (
                mix(mix(v, cross(axis, v), math.cos(angle), math.sin(angle)), axis,
                    1, dot(axis, v) * (1 - math.cos(angle))) for v in (self.h, self.left, self.u))


class Drawing:
    """The steps (from, to, width, colour number), polygons and end of a string's walk."""

    def __init__(self, system, word):
        self.settings = settings = system.settings
        self.steps, self.polygons, self.open, self.saved, self.axis = [], [], [], [], '+-'
        self.rewritten = {rule.symbol for rule in system.rules}
        self.turtle = Turtle(*toward((1, 0, 0), (0, 1, 0), settings['heading']),
                             settings['angle'], settings.get('width', 1))
        obey = getattr(self, 'obey_' + settings['dialect'])
        word = [drawn for symbol in word for drawn in system.draw_rules.get(symbol[0], [symbol])]
        place = 0
        while place < len(word):
            if word[place][0] == '%':
                place = branch_end(word, place)
            else:
                obey(*word[place][:2])
                place += 1

    def move(self, steps, draws, direction=None):
        turtle = self.turtle
        to = mix(turtle.at, direction or turtle.h, 1, steps * turtle.step)
        if draws:
            self.steps.append((turtle.at, to, turtle.width, turtle.colour))
        turtle.at = to
        if self.open:
            self.open[-1]['places'].append(to)
        if 'tropism' in self.settings:
            turtle.bend(self.settings['tropism'])

    def branch(self, opens):
        if not opens:
            self.turtle = self.saved.pop()
            return
        self.saved.append(replace(self.turtle))
        self.turtle.step *= self.settings.get('line-scale', 1)
        self.turtle.width *= self.settings.get('line-taper', 1)
        self.turtle.angle += self.settings.get('angle-increment', 0)
        self.turtle.colour += 1

    def obey_standard(self, letter, value=None):
        turtle = self.turtle
        if letter in 'FGfg' or (letter in 'Bb' and letter not in self.rewritten):
            self.move((1 if value is None else value) * (-1 if letter in 'Bb' else 1),
                      letter.isupper())
        elif letter in '+-^&\\/':
            flipped = letter in '+-' and self.settings.get('turn') == 'right'
            turtle.rotate(letter, (turtle.angle if value is None else value) * (1 - 2 * flipped))
        elif letter == '|':
            turtle.rotate('+', 180)
        elif letter == '$':
            turtle.level()
        elif letter in '[]':
            self.branch(letter == '[')
        elif letter == '"':
            turtle.step *= 0.7 if value is None else value
        elif letter == '!':
            turtle.width = (turtle.width * 0.7 if value is None
                            else value * self.settings.get('width', 1))
        elif letter == "'":
            turtle.colour = turtle.colour + 1 if value is None else int(value)
        elif letter == '{':
            self.open.append({'places': [turtle.at], 'vertices': []})
        elif letter == '.' and self.open:
            self.open[-1]['vertices'].append(turtle.at)
        elif letter == '}':
            polygon = self.open.pop()
            self.polygons.append(polygon['vertices'] or polygon['places'])

    def obey_studio(self, letter):
        if letter == '.':
            self.move(1, True)
        elif letter in '()':
            self.branch(letter == '(')
        elif letter in 'XYZ':
            self.axis = {'X': '^&', 'Y': '/\\', 'Z': '+-'}[letter]
        elif letter in '+-':
            self.turtle.rotate(self.axis[letter == '-'], self.turtle.angle)

    def obey_fractint(self, token):
        turtle = self.turtle
        if token in ('F', 'G', '[', ']'):
            self.obey_standard(token.replace('G', 'f'))
        elif token in ('D', 'M'):
            heading = toward((1, 0, 0), (0, 1, 0), self.settings['heading'] + turtle.second)[0]
            self.move(1, token == 'D', heading)
        elif token in ('+', '-'):
            turtle.rotate(token, turtle.angle * turtle.side)
        elif token == '|':
            turtle.rotate('-', round(360 / turtle.angle) // 2 * turtle.angle)
        elif token == '!':
            turtle.side *= -1
        elif token[0] in '\\/':
            turtle.second += float(token[1:]) * turtle.side * (1 if token[0] == '\\' else -1)
        elif token[0] == '@':
            factor = float(token.lstrip('@IQ')) ** (0.5 if 'Q' in token else 1)
            turtle.step *= 1 / factor if 'I' in token else factor

    def project(self, point):
        yaw, pitch = self.settings.get('camera', (0, 0))
        front, right = toward((0, 0, 1), (1, 0, 0), yaw)
        return dot(point, right), dot(point, toward(front, (0, 1, 0), pitch)[1])

    def bounds(self):
        points = [self.project(point) for corners in [step[:2] for step in self.steps]
                  + self.polygons for point in corners]
        return [pick(point[axis] for point in points)
                for pick in (min, max) for axis in (0, 1)] if points else None

    def dots(self, width, height, centre, scale):
        """The dots that the steps touch, in a picture with `centre` in its middle dot."""
        found = set()
        for step in self.steps:
            (x0, y0), (x1, y1) = (((x - centre[0]) * scale + (width - 1) / 2,
                                   (centre[1] - y) * scale + (height - 1) / 2)
                                  for x, y in map(self.project, step[:2]))
            if max(x0, x1) > -3 and min(x0, x1) < width + 3:
                count = int(math.hypot(x1 - x0, y1 - y0) * 1.5) + 1
                found.update((math.floor(x0 + (x1 - x0) * i / count),
                              math.floor(y0 + (y1 - y0) * i / count)) for i in range(count + 1))
        return found
