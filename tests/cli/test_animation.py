"""--animate, and the GIFs that it writes, read with Pillow."""
import io
import math
import os
import re
from pathlib import Path

import pytest
from PIL import Image, ImageChops, ImageFilter, ImageSequence, ImageStat

from program import complaint, facts, frond, run, segments

SMALL = '-s', '120x96'
INK = '--background=fff', '--palette=000'


def gif(*arguments):
    frond(*SMALL, '-o', 'a.gif', *arguments)
    return Image.open(io.BytesIO(Path('a.gif').read_bytes()))


def frames(*arguments):
    return [frame.convert('RGB') for frame in ImageSequence.Iterator(gif(*arguments))]


def numbered(*arguments, ending='lsys'):
    frond(*SMALL, '-o', f'f-%03d.{ending}', *arguments)
    return sorted(map(str, Path().glob(f'f-*.{ending}')))


def apart(first, second):
    return sum(ImageStat.Stat(ImageChops.difference(first, second)).mean)


def ink(image):
    return ImageChops.invert(image.convert('L')).point(lambda value: 255 * (value > 40))


def setting(file, key):
    return re.search(rf'(?m)^{key}: (.*)', Path(file).read_text())[1]


@pytest.mark.parametrize('arguments, key, values', [
    ('plant --animate angle=20..30', 'angle', ['20', '25', '30']),
    ('koch --animate n=1..2', 'iterations', ['1', '2', '2']),
    ('koch --animate zoom=1..100', 'zoom', ['1', '10', '100']),
    ('shrub --animate camera=0,20..90,-20', 'camera', ['0,20', '45,0', '90,-20']),
    ('koch --animate heading=-1.5..0.5', 'heading', ['-1.5', '-0.5', '0.5']),
    ('sympodial --animate a=10..360/9', 'define', ['a = 10', 'a = 25', 'a = 40'])])
def test_a_range_moves_a_setting_or_a_define(arguments, key, values):
    assert [setting(file, key) for file in numbered(*arguments.split(), '--frames=3')] == values


@pytest.mark.parametrize('motion', ['grow', 'trace', 'turn', 'dive', 'angle=15..30'])
@pytest.mark.parametrize('preset', ['oak', 'hilbert-cube'])
def test_a_gif_loops_has_the_frames_of_the_pngs_and_opens_again(preset, motion):
    arguments = preset, '--animate', motion, '--frames=5'
    stills = [Image.open(file).convert('RGB') for file in numbered(*arguments, ending='png')]
    moving = frames(*arguments)
    assert len(moving) == len(stills) == 5 and apart(moving[0], moving[-1]) > 0.5
    ground = Image.new('RGB', stills[0].size, '#101318')
    for still, frame in zip(stills, moving):
        assert apart(still.reduce(2), frame.reduce(2)) <= 0.15 * apart(still, ground)
    assert gif(*arguments).info['loop'] == 0
    assert frond('-f', 'lsys', 'a.gif') == frond('-f', 'lsys', preset)


def test_the_usual_numbers_of_frames():
    assert gif('koch', '--animate=trace').n_frames == 48
    assert gif('koch', '--animate=grow').n_frames == 5
    assert [gif(preset).n_frames for preset in ('oak', 'koch', 'shrub')] == [8, 48, 48]


def test_the_framing_holds_still_and_holds_every_frame():
    grown = [ink(frame).getbbox() for frame in frames('oak', '--animate=grow', *INK)]
    assert len({box[3] for box in grown}) == 1 and grown[0][1] > 60 > 20 > grown[-1][1]
    bent = [ink(frame).getbbox() for frame in frames('koch', '--animate=angle=0..90', *INK)]
    assert all(abs(box[0] - bent[0][0]) <= 1 and box[2] < 120 for box in bent)
    assert bent[0][2] > 110 and bent[-1][2] < 30


@pytest.mark.parametrize('preset', ['hilbert-cube', 'snowflake'])
def test_a_turn_has_no_seam_and_stays_in_the_middle(preset):
    turned = frames(preset, '--animate=turn', '--frames=72', '--width=30', *INK)
    steps = [apart(turned[i - 1], turned[i]) for i in range(72)]
    assert 0.7 * min(steps[1:]) < steps[0] < 1.3 * max(steps[1:])
    assert all(abs(box[0] + box[2] - 120) < 14 for box in (ink(each).getbbox() for each in turned))


@pytest.mark.parametrize('system', ['dragon -n 7', 'meadow -n 6', 'koch -n 0'])
def test_a_trace_is_the_first_part_of_the_steps_in_their_own_colours(system):
    whole = segments(*system.split(), *SMALL)
    files = numbered(*system.split(), '--animate=trace', '--frames=4', ending='tsv')
    for number, file in enumerate(files, 1):
        rows = [row.split('\t') for row in Path(file).read_text().splitlines()]
        assert len(rows) == pytest.approx(len(whole) * number / 4, abs=1.01)
        assert [(float(row[0]), row[7]) for row in rows] == [
            (row[0], row[7]) for row in whole[:len(rows)]]


def test_a_trace_of_a_vast_string_grows_evenly():
    areas = [ImageStat.Stat(ink(frame)).sum[0]
             for frame in frames('hilbert', '-n', 40, '--animate=trace', '--frames=4', *INK)]
    assert [area / areas[-1] for area in areas] == pytest.approx([0.25, 0.5, 0.75, 1], abs=0.03)


def test_a_dive_adds_iterations_and_stops_short_of_the_limit():
    files = numbered('snowflake', '--animate=dive', '--frames=999')
    assert 1e11 < float(setting(files[-1], 'zoom')) <= 1e12
    assert int(setting(files[-1], 'iterations')) > 25 and len(frond(files[-1]).split()) > 10


@pytest.mark.parametrize('size', ['118x108', '240x160'])
@pytest.mark.parametrize('preset, iterations', [
    ('dragon', 7), ('dragon', 13), ('terdragon', 4), ('terdragon', 7), ('twindragon', 8)])
def test_a_dive_keeps_to_the_outline_of_what_would_be_an_even_grid(preset, iterations, size):
    files = numbered(preset, '-n', iterations, '-s', size, '--animate=dive', '--frames=400')
    frond(files[-1], *INK, '-s', size, '-o', 'a.png')
    inked = ink(Image.open('a.png'))
    near_ink = inked.filter(ImageFilter.MaxFilter(inked.height // 14 * 2 + 1))
    assert float(setting(files[-1], 'zoom')) > 1e7 and near_ink.getextrema() == (0, 255)


@pytest.mark.parametrize('size', ['118x108', '240x160'])
@pytest.mark.parametrize('preset', ['bush', 'chair', 'hilbert-cube'])
def test_a_dive_keeps_to_the_outline_of_a_pile(preset, size):
    files = numbered(preset, '-s', size, '--animate=dive', '--frames=400')
    frond(files[-1], *INK, '-s', size, '-o', 'a.png')
    inked = ink(Image.open('a.png'))
    near_ink = inked.filter(ImageFilter.MaxFilter(inked.height // 14 * 2 + 1))
    assert int(setting(files[-1], 'iterations')) > 20
    assert 0.15 < ImageStat.Stat(near_ink).mean[0] / 255 < 0.9


def place(file):
    """The view's middle, in shares of the drawing's width and height."""
    left, bottom, right, top = facts(file)['bounds']
    x, y = map(float, setting(file, 'center').split(','))
    return (x - left) / (right - left), (y - bottom) / (top - bottom)


@pytest.mark.parametrize('preset', ['weed', 'seaweed', 'bush'])
def test_a_dive_into_a_whole_plant_comes_to_its_top(preset):
    assert place(numbered(preset, '--animate=dive', '--frames=200')[-1])[1] > 0.95


@pytest.mark.parametrize('preset', ['carpet', 'penrose', 'hilbert'])
def test_a_dive_keeps_to_a_place_that_was_picked(preset):
    left, bottom, right, top = facts(preset, '-n', 4)['bounds']
    centre = f'--center={0.7 * left + 0.3 * right},{0.4 * bottom + 0.6 * top}'
    files = numbered(preset, '-n', 4, '-s', '320x200', centre, '--zoom=8', '--animate=dive',
                     '--frames=200')
    assert place(files[-1]) == pytest.approx(place(files[0]), abs=0.08)


def test_a_tiling_that_draws_its_edges_many_times_is_no_crowd():
    last = numbered('penrose', '-s', '320x200', '--animate=dive', '--frames=400')[-1]
    added = math.log(float(setting(last, 'zoom')), (1 + 5 ** 0.5) / 2)
    assert int(setting(last, 'iterations')) == pytest.approx(4 + added, abs=1)


@pytest.mark.parametrize('preset', ['canopy', 'studio-tree'])
def test_a_dive_into_a_pile_with_a_smooth_outline_does_not_fill_in(preset):
    last = numbered(preset, '-s', '240x160', '--animate=dive', '--frames=400')[-1]
    frond(last, *INK, '-s', '240x160', '-o', 'a.png')
    assert 0 < ImageStat.Stat(ink(Image.open('a.png'))).mean[0] / 255 < 0.6


def test_colours_do_not_flicker_and_only_changes_are_stored():
    arguments = 'hilbert', '-n', 4, '--width=20', '--animate=trace', '--frames=16'
    traced = frames(*arguments)
    for before, after in zip(traced, traced[1:]):
        left, top, right, bottom = ImageChops.difference(before, after).getbbox()
        assert right - left < 36 and bottom - top < 36
    extents = [frame.dispose_extent for frame in ImageSequence.Iterator(gif(*arguments))]
    assert all(right - left < 36 for left, _, right, _ in extents[1:])


def test_a_clear_ground_keeps_nothing_of_the_frame_before():
    spokes = gif('-a', 'F', '--background=none', '--animate=turn', '--frames=4', '--width=3')
    areas = [ImageStat.Stat(frame.convert('RGBA').getchannel('A')).sum[0]
             for frame in ImageSequence.Iterator(spokes)]
    assert 0 < max(areas) < 1.2 * min(areas) < 120 * 96 * 255 / 10


@pytest.mark.parametrize('arguments, status, words', [
    ('--animate spin -o a.gif', 2, 'grow, trace, turn, dive, or KEY=FROM..TO'),
    ('--animate angle=20 -o a.gif', 2, 'angle=20..30'),
    ('--animate angle=1...5 -o a.gif', 2, 'angle=20..30'),
    ('--animate palette=1..2 -o a.gif', 1, 'angle iterations heading'),
    ('--animate camera=1..2 -o a.gif', 1, 'YAW,PITCH'),
    ('--animate heading=auto..2 -o a.gif', 1, 'needs numbers'),
    ('--animate perspective=0..200 -o a.gif', 1, 'past the limit of 150'),
    ('--animate grow -o a.png', 2, 'NAME.gif, numbered files such as -o frame-%03d.png, or -p'),
    ('--animate grow -o a%s%n.png', 2, 'numbered files'),
    ('--animate grow', 2, 'or -p'),
    ('--animate grow --animate turn -o a.gif', 2, 'one thing at a time'),
    ('--animate grow --frames 10001 -o a.gif', 2, 'from 1 to 10,000'),
    ('--frames 3 -o a.png', 2, 'needs --animate')])
def test_a_mistake_is_told_with_what_would_work(arguments, status, words):
    assert words in complaint('koch', *arguments.split(), status=status)
    assert not os.listdir()


@pytest.mark.parametrize('output', ['f0.gif', 'f%d.png'])
def test_a_frame_past_the_limit_leaves_the_old_file_whole(output):
    old = Path(output.replace('%d', '0'))
    old.write_text('old')
    assert 'iteration that fits' in complaint('oak', '--animate=n=1..30', '--limit=1e4', '-o',
                                              output)
    assert os.listdir() == [old.name] and old.read_text() == 'old'


def test_a_gif_opens_after_another_program_has_saved_it_and_else_says_why_not():
    name = 'Fougère ' * 60 + '木'
    image = gif('koch', '--name', name, '--frames=3')
    image.save('b.gif', save_all=True, comment=image.info['comment'])
    assert f'name: {name}\n' in frond('-f', 'lsys', 'b.gif') and facts('b.gif')['steps'] == 625
    image.save('c.gif', save_all=True, comment='Made by hand')
    assert 'this GIF holds no system' in complaint('c.gif')
    assert 'cut short' in complaint(text=run('koch', '-f', 'gif', *SMALL).stdout[:830])
