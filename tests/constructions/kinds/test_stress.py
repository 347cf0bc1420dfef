import numpy as np
import pytest

from tests.support.course import refusal, solve, solved, stress, values
from tests.support.svg_geometry import SavedPlate


@pytest.mark.parametrize("shear_axis", ["down", "up"])
@pytest.mark.parametrize("seed", range(20))
def test_random_stresses_agree_with_numpy(seed, shear_axis):
    rng = np.random.default_rng(seed)
    sx, sy, txy, turn = rng.uniform(-200, 200, 4) + np.array([1, 1, 0, 0]) * 5e3 * (seed % 4 == 0)
    tensor = np.array([[sx, txy], [txy, sy]])
    (s2, s1), axes = np.linalg.eigh(tensor)
    c, s = np.cos(np.radians(turn)), np.sin(np.radians(turn))
    turned = np.array([[c, s], [-s, c]]) @ tensor @ np.array([[c, -s], [s, c]])
    expected = {
        "s1": s1,
        "s2": s2,
        "tmax": (s1 - s2) / 2,
        "theta": np.degrees(np.arctan(axes[1, 1] / axes[0, 1])),
        "sx_turned": turned[0, 0],
        "sy_turned": turned[1, 1],
        "txy_turned": turned[0, 1],
    }
    table = stress(*map(float, (sx, sy, txy)), turn=float(turn), shear_axis=shear_axis)
    assert values(solve("stress", table)) == pytest.approx(expected, rel=1e-9)


@pytest.mark.parametrize("shear_axis", ["down", "up"])
@pytest.mark.parametrize("noise", [0, 1e-14, -1e-14])
@pytest.mark.parametrize(
    ("sx", "sy", "theta"), [(1, 2, 90), (2, 1, 0), (0.1 + 0.2, 0.3, 0), (0.3, 0.1 + 0.2, 0)]
)
def test_noise_never_flips_the_principal_axis(sx, sy, theta, noise, shear_axis):
    solution = solve("stress", stress(sx, sy, noise, shear_axis=shear_axis))
    assert (solution.readings["theta"].value, solution.computed["theta"]) == (theta, theta)


def test_no_stress_at_all_is_drawn():
    solution = solve("stress", stress(0, 0, 0, turn=20))
    assert set(values(solution).values()) == {0}
    assert "X = Y" in SavedPlate(solution.plates["stress"].svg()).texts()


def test_the_arrows_have_the_true_sense_and_the_shear_axis_is_stated():
    saved = SavedPlate(solved("stress", "example").plates["stress"].svg())

    def sense(name):
        tail, tip = saved.named[name].paths[0]
        return (tip - tail).conjugate() / abs(tip - tail)

    # Pulled in x, pushed in y, and sheared upward on the right face and to the right on top.
    arrows = "a.normal.0", "a.normal.1", "a.shear.0", "a.shear.1", "b.shear-axis"
    assert list(map(sense, arrows)) == pytest.approx([1, -1j, 1j, 1, -1j])
    assert "axis points down" in saved.named["notes.signs"].get("aria-label")


@pytest.mark.parametrize(
    ("table", "key", "words"),
    [
        ({"sx": 1, "sy": 2}, "txy", "is missing"),
        (stress(1, "2", 3), "sy", "not a number"),
        (stress(1, 2, 3, turn=400), "turn", "full turn"),
        (stress(1, 2, 3, shear_axis="left"), "shear_axis", "down, up"),
    ],
)
def test_refusals(table, key, words):
    assert words in refusal("stress", table, key)
