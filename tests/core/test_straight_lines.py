"""Straight lines from evidence by class of strike, and how they are made whole."""

import numpy as np
import pytest
from scipy.special import logit

from lithotrace.core.geometry.paths import Paths
from lithotrace.core.geometry.segments import Segments
from lithotrace.core.lineaments.learned import minor
from lithotrace.core.lineaments.learned.network import STRIKES
from lithotrace.core.lineaments.learned.rays import straight_lines
from lithotrace.core.runtime.tiling import Window

ROWS, COLUMNS = np.indices((160, 160)) + 0.5


def line(degrees, half=50, centre=80.3 + 79.6j):
    return centre + half * np.exp(1j * np.radians(degrees)) * np.array([-1, 1])


def evidence(*lines):
    probability = np.full((160, 160, STRIKES), 1e-4)
    for start, end in lines:
        local, strike = (COLUMNS + 1j * ROWS - start) / (end - start), np.angle(end - start) / np.pi * STRIKES
        ridge = 0.8 * np.exp(-((local.imag * abs(end - start) / 1.4) ** 2)) * (abs(local.real - 0.5) < 0.5)
        shares = (1 - abs((np.arange(STRIKES) - strike + STRIKES / 2) % STRIKES - STRIKES / 2)).clip(0)
        probability = np.maximum(probability, ridge[..., None] * shares)
    return logit(probability).astype("float32")


def assert_found(found, lines, tolerance):
    ends = found.ends @ [1, 1j]
    assert len(ends) == len(lines)
    for wanted in lines:
        assert min(abs(ends - way).max(axis=1).min() for way in (wanted, wanted[::-1])) < tolerance


@pytest.mark.parametrize("degrees", [0, 7.5, 22, 45, 81, 90, 135, 176])
def test_a_line_is_found_once_at_any_strike(degrees):
    found = straight_lines(evidence(line(degrees)), 0.2)
    assert_found(found, [line(degrees)], 2)
    assert abs(((found.ends[0] @ [1, 1j] - line(degrees)[0]) / np.exp(1j * np.radians(degrees))).imag).max() < 0.5
    assert 0.6 < found.confidence[0] <= 0.8


@pytest.mark.parametrize("angle", [35, 90])
def test_lines_cross(angle):
    lines = [line(10), line(10 + angle)]
    assert_found(straight_lines(evidence(*lines), 0.2), lines, 2)


@pytest.mark.parametrize("degrees", [0, 30, 45])
def test_parallel_lines_4_px_apart_stay_apart(degrees):
    lines = [line(degrees) + step * 4j * np.exp(1j * np.radians(degrees)) for step in range(4)]
    assert_found(straight_lines(evidence(*lines), 0.2), lines, 2)


@pytest.mark.parametrize(("gap", "count"), [(2, 1), (20, 2)])
def test_a_short_gap_is_bridged(gap, count):
    halves = [line(0, 25, 80 + side * (25 + gap / 2) + 80.5j) for side in (-1, 1)]
    assert len(straight_lines(evidence(*halves), 0.2)) == count


def test_a_broad_patch_is_not_filled_with_lines():
    logits = evidence()
    logits[60:100, 40:120, 0] = np.random.default_rng(0).normal(0, 0.05, (40, 80))
    assert not len(straight_lines(logits, 0.2))


def test_no_evidence_gives_no_lines_and_a_line_ends_at_the_rim():
    assert not len(straight_lines(evidence(), 0.2))
    ends = straight_lines(evidence(line(20, 200)), 0.2).ends
    assert 0 <= ends.min() < 3
    assert 157 < ends.max() <= 160


def test_lines_that_are_cut_into_blocks_join_again():
    rng = np.random.default_rng(0)
    lines = Segments.from_ends(rng.uniform(0, 300, (40, 2, 2)), rng.random(40))
    pieces = Segments.join([minor.clipped(lines, window) for window in Window(0, 0, 300, 300).tiles(100)])
    assert len(pieces) > 80
    assert pieces.lengths.sum() == pytest.approx(lines.lengths.sum(), abs=2)
    whole = minor.joined(pieces)
    assert_found(whole, lines.ends @ [1, 1j], 0.6)
    assert sorted(whole.confidence) == pytest.approx(sorted(lines.confidence))


def test_pieces_that_meet_at_an_angle_stay_two():
    assert len(minor.joined(Segments.from_ends(np.array([[[0, 0], [100, 0]], [[100, 0], [200, 12.0]]])))) == 2


def test_only_the_part_beside_a_fault_is_cut_away():
    lines = Segments.from_ends(np.array([[[0, 2.0], [100, 2]], [[30, -20], [30, 20]], [[0, 1], [55, 1]]]), np.arange(3))
    parts = minor.apart_from(lines, Paths.of([np.array([[0, 0.0], [50, 0]])]), 4.5)
    assert parts.confidence.tolist() == [0, 1]
    np.testing.assert_allclose(parts.ends, [[[54, 2], [100, 2]], [[30, -20], [30, 20]]], atol=3)


def test_a_bent_fault_gives_its_straight_reaches():
    bent = Paths.of([np.array([[0, 0.0], [20, 0.5], [40, 0], [70, 15], [74, 22]])])
    assert minor.chords(bent, np.array([0.3])).ends.tolist() == [[[0, 0], [40, 0]], [[40, 0], [70, 15]]]
