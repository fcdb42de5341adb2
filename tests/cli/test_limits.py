"""Both sides of every limit, under caps on time and memory."""
import os
import re
import signal
import subprocess
import time
from pathlib import Path

import pytest
from PIL import Image, PngImagePlugin

from program import FROND, ROOT, SANITIZED, SECONDS, complaint, facts, frond, run, string

MIB = 1 << 20
DOUBLING = 'axiom: F\nF -> F+F : 1\nF -> F-F : 1\n'
full_size = pytest.mark.skipif(SANITIZED, reason='sanitizers take time and memory of their own')


def as_text(text):
    Path('in').write_text(text)


def as_svg(text):
    as_text(f'<svg><frond:system>{text}</frond:system></svg>')


def as_png(text):
    chunks = PngImagePlugin.PngInfo()
    chunks.add_itxt('frond', text)
    Image.new('L', (1, 1)).save('in', 'PNG', pnginfo=chunks)


@pytest.mark.parametrize('write', [as_text, as_svg, as_png])
def test_input_of_8_mib(write):
    write('axiom: F\n# '.ljust(8 * MIB, 'x'))
    assert string('in') == 'F'
    write('axiom: F\n# '.ljust(8 * MIB + 1, 'x'))
    assert '8 MiB' in complaint('in')


def test_a_png_chunk_is_not_believed_about_its_size():
    lie = (ROOT / 'tests/fuzz/found/picture/chunk-that-claims-two-gigabytes').read_bytes()
    assert 'cut short' in complaint(text=lie, memory=64 * MIB)


def test_endless_input_is_cut_short():
    assert '8 MiB' in complaint('/dev/zero')


@pytest.mark.parametrize('within, past, words', [
    (['-r', 'A=F[+A]', '-n', 10000], ['-r', 'A=F[+A]', '-n', 10001], '10,000'),
    (['--zoom=1e12'], ['--zoom=1.001e12'], '1e12'),
    (['-a', '[F' * 1000 + ']' * 1000], ['-a', '[F' * 1001 + ']' * 1001], '1,000'),
    *((['-a', f'F({a * 200}1{b * 200})'], ['-a', f'F({a * 201}1{b * 201})'], '200')
      for a, b in (('(', ')'), ('-', ''), ('1^', ''), ('1|1&1=1<1+1*abs(', ')'))),
    (['-s', '16384x1'], ['-s', '16385x1'], '16,384'),
    (['-a', 'F', '-s', '8000x8000'], ['-a', 'F', '-s', '8000x8001'], '64 million'),
    (['-r', 'F=FF', '-n', 996], ['-r', 'F=FF', '-n', 997], '1e300'),
], ids=lambda value: str(value)[:24])
def test_a_fixed_limit(within, past, words):
    assert facts(*within)['steps'] > 0
    assert words in complaint('-f', 'json', *past)


@pytest.mark.parametrize('text, form, highest', [
    (DOUBLING, 'json', 8),
    ('axiom: FF\nF < F -> FF', 'json', 9),
    ('axiom: FF\nF < F -> F[F]', 'json', 8),
    ('axiom: F\ntropism: 0,1,0,.1\nF -> F+F', 'json', 8),
    ('axiom: F(1)\nF(x) -> F(2*x)F(2*x+1)', 'json', 9),
    ('F -> F+F', 'segments', 8),
    ('F -> F+F', 'midi', 8),
    ('F -> F+F', 'string', 8),
])
def test_the_limit_names_the_highest_iteration_that_fits(text, form, highest):
    arguments = '--limit=1000', '-f', form, '-o', 'out'
    for iterations in (highest + 1, 60):
        assert f'the highest iteration that fits is {highest} ' in complaint(
            *arguments, '-n', iterations, text=text)
    assert os.listdir() == ['case.lsys']
    frond(*arguments, '-n', highest, text=text)


@pytest.mark.parametrize('form', ['json', 'string'])
@pytest.mark.parametrize('text', [
    'F -> F[+F]F[-F]F : 1\nF -> F[+F]F : 1\nF -> F[-F]F : 1',
    'X -> F[+X]X : 3\nX -> F(2)X(1)Y : 1\nY -> XY\nF -> FF',
    'F -> FF : 5\nF -> : 1\nF -> F : 4',
    'tropism: 0,1,0,.1\nX -> F[+X]X : 3\nX -> FX : 1\nF -> FF',
    'X -> {f+f}X+X : 1\nX -> X : 1',
    'axiom: XA\nX -> XX : 1\nX -> X : 1\n' + ''.join(
        f'{a} -> {b}\n' for a, b in zip('ABCDEHIJKLMNOPQRSTUV', 'BCDEHIJKLMNOPQRSTUVW'))
    + f'W -> {"W" * 30} : 1\nW -> {"W" * 20} : 1',
])
def test_a_limit_that_is_foreseen_is_the_one_that_is_met(text, form):
    for seed, limit in (3, 1000), (4, 30000), (5, 200000):
        arguments = '--seed', seed, '--limit', limit, '-s', '8x8', '-f', form, '-o', 'out'
        highest = int(re.search(r'fits is (\d+)', complaint(*arguments, '-n', 500, text=text))[1])
        frond(*arguments, '-n', highest, text=text)
        assert f'fits is {highest} ' in complaint(*arguments, '-n', highest + 1, text=text)
        lengths = [facts('--seed', seed, '-n', highest + i, text=text)['length'] for i in (0, 1)]
        assert lengths[1] > limit and (lengths[0] <= limit or form == 'json')


@full_size
def test_weights_past_the_limit_are_refused_without_being_written_out():
    assert 'fits is 25 ' in complaint('-n', 60, text=DOUBLING, memory=64 * MIB)


def test_a_plain_grammar_has_no_limit_on_its_length():
    assert facts('dragon', '-n', 60, '--limit=1', memory=64 * MIB)['length'] == 2**62 - 2


@full_size
@pytest.mark.parametrize('text, words', [
    (DOUBLING, '100,000,000 symbols'), ('axiom: F(1)\nF(x) -> F(2*x)+F(2*x+1)', '1 GiB'),
    ('axiom: F(1)\nF(x) -> [F(x+1)][F(x+2)]', '1 GiB')])
def test_the_default_limit(text, words):
    message = complaint('-n', 10000, text=text, memory=1500 * MIB)
    assert words in message
    highest = int(re.search(r'fits is (\d+)', message)[1])
    assert facts('-n', highest, text=text, memory=1500 * MIB)['iterations'] == highest >= 20


@full_size
@pytest.mark.parametrize('make', [
    lambda n: 'axiom: ' + 'F[+F]-' * n,
    lambda n: 'n: 1\nF -> ' + 'F+F-' * n,
    lambda n: 'n: 1\naxiom: F\n' + ''.join(f'{chr(0x20000 + i)} -> F\n' for i in range(n)),
    lambda n: 'n: 1\naxiom: F\n' + ', '.join(f'{chr(0x20000 + i)} -> F' for i in range(n)),
    lambda n: 'n: 1\naxiom: F\n' + 'F -> FF : 1\n' * n,
    lambda n: 'axiom: F\n' + ''.join(f'define: a{i} = {i}\n' for i in range(n)),
    lambda n: 'n: 1\nignore: F\nA < B > C -> F\nF > A -> F\naxiom: A' + '[B]' * n + 'F' * n,
    lambda n: 'axiom: F\nname: ' + 'a, ' * n,
    lambda n: 'e {\nAngle 4\nAxiom F\nx=f\n}\n' * n,
    lambda n: 'e {\nAngle 4\nAxiom F\n' + 'x=f+\n' * n + '}',
])
def test_a_very_large_file_takes_time_in_step_with_its_size(make):
    """At this size, work that grew with the square would not end within the cap."""
    text = make(250000)
    assert facts(text=text, memory=600 * MIB)['steps'] > 0
    assert frond('-l', text=text) and frond('-f', 'lsys', text=text)


HEAPS = {
    'edges': 'axiom: {F+X}, angle: 36, n: 100\nF -> {-}{[+-]+F}-[-XF]F\n'
             'X -> {-+{X+++}X}{-Y}+F++{X{F}}\nY -> FY{Y-{-F}}F+-',
    'areas': 'axiom: F, angle: 25.7, n: 60\nF -> {-}+[++F-]{[-XF]}{F}{[XY]+}Y\n'
             'X -> F[FY]+{+[-+]Y}\nY -> FF-',
    'marks': 'axiom: FX, angle: 72, n: 60\nF -> FY[-X]++-\nX -> ++FX[-]X\nY -> -+[*][-X*-]XY',
    'scales': 'axiom: FX, angle: 5, n: 100\nF -> "(.9)[Y-[+]F][X]\nX -> \'YXY"(.9)!+\n'
              'Y -> -[F-XF]F\'[!]',
}


@full_size
@pytest.mark.parametrize('heap, form', [
    ('edges', 'png'), ('areas', 'png'), ('scales', 'png'), ('edges', 'svg'), ('marks', 'svg')])
def test_a_drawing_that_piles_up_on_itself_comes_to_an_end(heap, form):
    size = '1000x800' if form == 'png' else '400x320'
    frond('-s', size, '-o', f'a.{form}', text=HEAPS[heap])
    if form == 'png':
        pixels = list(Image.open('a.png').convert('RGB').getdata())
        assert len(pixels) - pixels.count(pixels[0]) > 10000
    else:
        assert 10000 < os.path.getsize('a.svg') < 100 * MIB


@full_size
def test_running_out_of_memory_is_a_message():
    assert 'out of memory' in complaint('-n', 24, '-o', 'a.svg', text=DOUBLING, memory=48 * MIB)
    assert os.listdir() == ['case.lsys']


@pytest.mark.parametrize('arguments', ['-f png', '-f string', '-f segments', '-l', '--help', ''])
def test_a_full_disk_is_a_message(arguments):
    with open('/dev/full', 'w') as full:
        assert 'No space left' in complaint(*arguments.split(), stdout=full)


@pytest.mark.parametrize('arguments', ['-f string -n 60', '-f segments', '-f png', '-f svg'])
def test_a_closed_pipe_ends_frond_quietly(arguments):
    reader, writer = os.pipe()
    os.close(reader)
    done = run('dragon', *arguments.split(), stdout=writer)
    os.close(writer)
    assert (done.returncode, done.stderr) == (0, b'')


def test_an_interrupted_export_leaves_nothing_behind():
    with subprocess.Popen([FROND, 'dragon', '-n', '24', '-o', 'a.tsv']) as process:
        deadline = time.monotonic() + SECONDS
        while not os.listdir() and time.monotonic() < deadline:
            time.sleep(0.005)
        process.terminate()
    assert process.returncode == -signal.SIGTERM and not os.listdir()
