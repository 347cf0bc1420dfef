"""The three reusable objects, against plain arithmetic."""

import cmath
import math
import random

import numpy as np
import pytest

from constructions import ForcePolygon, Funicular, LoadLine, MohrCircle
from graphics import Board, DegenerateError, DrawingError, Scale, Size


@pytest.fixture
def parts():
    plate = Board().plate("test", "Test")
    plate.step("Draw.")
    return plate.part("a", "Site", Scale()), plate.part("b", "Forces", Scale(size=Size.SIDE))


def cross(a, b):
    return (a.conjugate() * b).imag


def loads(seed, part):
    rng = random.Random(seed)
    count = rng.randint(1, 7)
    points = [part.point(rng.uniform(-9, 9), rng.uniform(-9, 9)) for _ in range(count)]
    return rng, points, [rng.uniform(-5, 5) for _ in range(count)]


@pytest.mark.parametrize("seed", range(20))
def test_the_intercept_gives_the_moment_of_parallel_loads(parts, seed):
    site, forces = parts
    rng, points, sizes = loads(seed, site)
    degrees = rng.uniform(-180, 180)
    line = LoadLine(forces, sizes, degrees, pole_side=rng.choice(["left", "right"]))
    polygon = ForcePolygon(line, rng.uniform(1, 9), opposite=rng.choice(["middle", "start"]))
    about = site.point(1, 2)
    for turn, used in ((0, polygon), (90, polygon.turned())):
        unit = cmath.rect(1, math.radians(degrees + turn))
        moment = sum(
            cross(p.value - about.value, s * unit) for p, s in zip(points, sizes, strict=True)
        )
        intercept = Funicular(site, used, points).intercept(about)
        assert intercept.value * float(polygon.distance) == pytest.approx(moment)


@pytest.mark.parametrize("seed", range(20))
def test_outer_sides_meet_on_the_resultant_of_any_forces(parts, seed):
    site, forces = parts
    rng, points, sizes = loads(seed, site)
    directions = [rng.uniform(-180, 180) for _ in sizes]
    polygon = ForcePolygon(LoadLine(forces, sizes, directions), forces.point(7, -3))
    point = Funicular(site, polygon, points).resultant()
    vectors = [cmath.rect(s, math.radians(d)) for s, d in zip(sizes, directions, strict=True)]
    moment = sum(cross(p.value - point.value, f) for p, f in zip(points, vectors, strict=True))
    assert moment == pytest.approx(0, abs=1e-9)


def test_a_couple_has_a_moment_but_no_resultant(parts):
    site, forces = parts
    polygon = ForcePolygon(LoadLine(forces, [3, -3]), 2)
    funicular = Funicular(site, polygon, [site.point(0, 0), site.point(4, 0)])
    assert funicular.intercept(site.point(17, 0)).value * 2 == pytest.approx(12)
    with pytest.raises(DegenerateError, match="parallel"):
        funicular.resultant()


def test_misuse_is_named(parts):
    site, forces = parts
    line = LoadLine(forces, [1, 2])
    with pytest.raises(DegenerateError, match="move the pole"):
        ForcePolygon(line, forces.point(0, 5))
    with pytest.raises(DrawingError, match="2 loads"):
        Funicular(site, ForcePolygon(line, 2), [site.point(0, 0)])
    with pytest.raises(DrawingError, match="one direction for each"):
        LoadLine(forces, [1, 2], [0])


@pytest.mark.parametrize("seed", range(20))
def test_mohrs_circle_gives_what_the_tensor_does(parts, seed):
    rng = np.random.default_rng(seed)
    x, y = rng.normal(size=(2, 5))
    circle = MohrCircle(parts[0], float(y @ y), float(x @ x), float(x @ y))

    def distances(line):
        return y * line.value[1].real - x * line.value[1].imag

    greatest, least = circle.principal()
    expected = np.linalg.eigvalsh([[y @ y, -x @ y], [-x @ y, x @ x]])
    assert [least.moment.value, greatest.moment.value] == pytest.approx(expected)
    for axis, moment in (greatest, least):
        assert distances(axis) @ distances(axis) == pytest.approx(moment.value)
    axis = parts[0].parallel(float(rng.uniform(-180, 180)), circle.origin)
    assert circle.moment(axis).value == pytest.approx(distances(axis) @ distances(axis))
    assert distances(axis) @ distances(circle.conjugate(axis)) == pytest.approx(0, abs=1e-9)


def test_equal_moments_give_steady_principal_axes(parts):
    greatest, least = MohrCircle(parts[0], 0.1 + 0.2, 0.3, 0).principal()
    assert (greatest.moment.value, least.moment.value) == pytest.approx((0.3, 0.3))
    assert (greatest.axis.value[1].real, least.axis.value[1].imag) == (0, 0)
