"""Running the built frond, and reading what it writes."""
import json
import os
import resource
import subprocess
from pathlib import Path

ROOT = Path(__file__).resolve().parent.parent
BUILD = Path(os.environ.get('FROND_BUILD', ROOT / 'build/test')).resolve()
FROND = str(BUILD / 'frond')
PRESETS = sorted(path.stem for path in (ROOT / 'presets').glob('*.lsys'))
SANITIZED = b'__sanitizer' in Path(FROND).read_bytes()

# Caps that catch a runaway. How fast frond is, is for the benchmark to say.
SECONDS = 300 if SANITIZED else 60
MEMORY = 2 << 30


def run(*arguments, text=None, memory=MEMORY, limits=(), **options):
    """Run frond, with `text` (a string or bytes) as its file, and give the finished process."""
    if text is not None:
        Path('case.lsys').write_bytes(text if isinstance(text, bytes) else text.encode())
        arguments += ('case.lsys',)

    def restrict():
        for kind, most in [*limits] + [(resource.RLIMIT_AS, memory)] * (not SANITIZED):
            resource.setrlimit(kind, (most, most))

    options.setdefault('stdout', subprocess.PIPE)
    options.setdefault('input', b'')
    return subprocess.run([FROND, *map(str, arguments)], stderr=subprocess.PIPE, timeout=SECONDS,
                          preexec_fn=restrict, **options)


def frond(*arguments, **options):
    """What frond prints, where it must succeed."""
    done = run(*arguments, **options)
    assert done.returncode == 0, done.stderr.decode()
    return done.stdout.decode()


def complaint(*arguments, status=1, **options):
    """What frond says, where it must fail."""
    done = run(*arguments, **options)
    assert done.returncode == status, done.stderr.decode()
    return done.stderr.decode()


def string(*arguments, **options):
    return frond('-f', 'string', *arguments, **options).removesuffix('\n')


def facts(*arguments, **options):
    found = json.loads(frond('-f', 'json', '-s', '64x48', *arguments, **options))
    assert found.pop('expand_ms') >= 0 and found.pop('draw_ms') >= 0
    return found


def segments(*arguments, **options):
    lines = frond('-f', 'segments', *arguments, **options).splitlines()
    return [[*map(float, row[:7]), row[7]] for row in (line.split('\t') for line in lines)]


def dots(lines):
    """The places of the dots in lines of braille."""
    bits = [(0, 0), (0, 1), (0, 2), (1, 0), (1, 1), (1, 2), (0, 3), (1, 3)]
    return {(2 * column + x, 4 * row + y)
            for row, line in enumerate(lines) for column, cell in enumerate(line)
            if '\u2800' <= cell <= '\u28ff'
            for bit, (x, y) in enumerate(bits) if ord(cell) >> bit & 1}


def strays(some, others, reach=1):
    """Those of some dots that are further than `reach` from all the others."""
    near = range(-reach, reach + 1)
    return {(x, y) for x, y in some - others
            if not any((x + i, y + j) in others for i in near for j in near)}
