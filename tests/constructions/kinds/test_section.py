import numpy as np
import pytest
import shapely
import shapely.affinity

from tests.support.course import rectangle, refusal, regular, solve, solved, values


def star(rng, count, low, high):
    angles = (np.arange(count) + rng.uniform(0, 0.6, count)) * 2 * np.pi / count
    return rng.uniform(low, high, (count, 1)) * np.column_stack([np.cos(angles), np.sin(angles)])


def second_moment(polygon, degrees):
    """From shapely's areas and centroids alone: the first moment beyond each cut, integrated."""
    centred = shapely.affinity.translate(polygon, -polygon.centroid.x, -polygon.centroid.y)
    turned = shapely.affinity.rotate(centred, -degrees, origin=(0, 0))
    levels = np.unique([0, *shapely.get_coordinates(turned)[:, 1]])
    # Between two corners that moment is a cubic, which two Gauss points integrate exactly.
    cuts = levels[:-1, None] + np.diff(levels)[:, None] * (0.5 + np.array([-1, 1]) / 12**0.5)
    beyond = shapely.intersection(turned, shapely.box(-99, cuts, 99, 99 * np.sign(cuts)))
    moments = shapely.area(beyond) * np.abs(shapely.get_y(shapely.centroid(beyond)) - cuts)
    return np.diff(levels) @ moments.sum(axis=1)


@pytest.mark.parametrize("seed", range(16))
def test_random_sections_agree_with_shapely(seed):
    rng = np.random.default_rng(seed)
    shift = rng.uniform(-8, 8, 2) * (100 if seed % 4 == 0 else 1)
    outline = (star(rng, 5 + seed, 4, 10) + shift)[:: rng.choice([1, -1])]
    holes = [(star(rng, 4, 0.3, 0.7) + shift + [x, 0]).tolist() for x in (-0.8, 0.8)[: seed % 3]]
    polygon = shapely.Polygon(outline, holes)
    drawn = values(solve("section", {"outline": outline.tolist(), "holes": holes}))
    ix, iy, diagonal = (second_moment(polygon, degrees) for degrees in (0, 90, 45))
    ixy = (ix + iy) / 2 - diagonal
    (least, most), axes = np.linalg.eigh([[ix, -ixy], [-ixy, iy]])
    expected = {"A": polygon.area, "cx": polygon.centroid.x, "cy": polygon.centroid.y}
    expected |= {"Ix": ix, "Ix.check": ix, "Iy": iy, "Iy.check": iy, "Ixy": ixy}
    expected |= {"I1": most, "I2": least, "theta": np.degrees(np.arctan(axes[1, 1] / axes[0, 1]))}
    assert {name: drawn[name] for name in expected} == pytest.approx(expected, rel=1e-7)


def test_the_kern_of_a_rectangle_is_its_middle_third():
    drawn = values(solved("section", "flat rectangle"))
    corners = [complex(drawn[f"kx.{k}"], drawn[f"ky.{k}"]) for k in range(1, 5)]
    assert corners == pytest.approx([0.5j, -2, -0.5j, 2])


@pytest.mark.parametrize("shift", [0, 0.1, -0.7, 1e4 / 3])
def test_noise_never_flips_the_principal_axis(shift):
    for outline, theta in (
        (rectangle(0, 0, 0.7, 0.3), 90),
        (rectangle(0, 0, 0.3, 0.7), 0),
        (regular(4, 1, turn=0.3), 0),
        (regular(7, 1), 0),
        ([[3 * x, y] for x, y in regular(6, 1)], 90),
    ):
        solution = solve("section", {"outline": [[x + shift, y - shift] for x, y in outline]})
        assert (solution.readings["theta"].value, solution.computed["theta"]) == (theta, theta)


def test_repeated_and_needless_corners_change_nothing():
    wordy = [[0, 0], [5, 0], [12, 0], [12, 0], [12, 3], [0, 3], [0, 0]]
    expected = values(solved("section", "flat rectangle"))
    assert values(solve("section", {"outline": wordy})) == pytest.approx(expected)


@pytest.mark.parametrize("product", [2e5, 0])
def test_the_principal_moments_follow_a_wrong_product(product):
    example = solved("section", "example")
    replayed = example.board.replay({"Ixy": product})
    expected = np.linalg.eigvalsh([[replayed["Ix"], product], [product, replayed["Iy"]]])
    assert [replayed["I2"], replayed["I1"]] == pytest.approx(expected)


SQUARE = rectangle(0, 0, 9, 9)


@pytest.mark.parametrize(
    ("table", "key", "words"),
    [
        ({"outline": [[0, 0], [4, 4], [4, 0], [0, 4]]}, "outline", "itself at [2, 2]"),
        ({"outline": [[0, 0], [1, 1], [3, 3]]}, "outline", "no area"),
        ({"outline": [[1, 1]] * 3}, "outline", "no area"),
        ({"outline": [[0, 0], [1, 1]]}, "outline", "from 3 to 400"),
        ({"outline": SQUARE, "holes": [rectangle(5, 5, 12, 7)]}, "holes", "not wholly inside"),
        (
            {"outline": SQUARE, "holes": [rectangle(1, 1, 3, 3), rectangle(2, 2, 4, 4)]},
            "holes",
            "meet",
        ),
        ({"outline": SQUARE, "holes": rectangle(1, 1, 3, 3)}, "holes", "has 2 entries"),
        ({"outline": regular(300, 9), "holes": [regular(200, 3)]}, "holes", "limit of 400"),
    ],
)
def test_refusals(table, key, words):
    assert words in refusal("section", table, key)
