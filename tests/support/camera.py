"""A simulated phone camera and flat-bed scanner. They know nothing of how pictures are read."""

from dataclasses import dataclass

import cv2
import numpy as np

from tests.support.paper import PER_MM

_COARSE = 16


@dataclass
class View:
    """A pinhole camera with a distorting lens, above paper that does not lie quite flat."""

    size: tuple
    sheet: complex
    turn: np.ndarray
    distance: float
    focal: float
    lens: float = 0.0
    curl: tuple = (0.0, 0.0, 0.0)

    def seen_at(self, pixels):
        """The point of the sheet, in its mm with y downward, that each pixel x + iy shows."""
        middle = complex(self.size[0] - 1, self.size[1] - 1) / 2
        ray = (pixels - middle) * (1 + self.lens * np.abs((pixels - middle) / middle) ** 2)
        x, y, z = np.tensordot(self.turn, [ray.real, ray.imag, self.focal + 0 * ray.real], 1)
        eye, height = -self.distance * self.turn[:, 2], 0.0
        for _ in range(3):
            point = complex(*eye[:2]) + (x + 1j * y) * (-height - eye[2]) / z
            u = np.clip(2 * point.real / self.sheet.real, -1.2, 1.2)
            v = np.clip(2 * point.imag / self.sheet.imag, -1.2, 1.2)
            height = self.curl[0] * u**2 + self.curl[1] * v**2 + self.curl[2] * u * v
        return point + self.sheet / 2


def phone(sheet, rng, megapixels=12, tilt=20, curl=2.0):
    """Held any way round, up to `tilt` degrees off the vertical, and about as near as it can be."""
    width = round((megapixels * 1e6 * 4 / 3) ** 0.5)
    size = width, width * 3 // 4
    roll = (
        90 * rng.integers(4) + rng.uniform(-12, 12) if rng.random() < 0.7 else rng.uniform(0, 360)
    )
    lean = np.radians(rng.uniform(0, tilt)) * np.exp(1j * rng.uniform(0, 7))
    turn = cv2.Rodrigues(np.array([lean.real, lean.imag, 0]))[0] @ _rolled(roll)
    corners = np.array([[x * sheet.real, y * sheet.imag, 0] for x in (-1, 1) for y in (-1, 1)]) / 2
    x, y, z = (corners @ turn).T
    if np.ptp(y) > np.ptp(x):
        size = size[::-1]
    focal, fill = 0.8 * width, rng.uniform(0.85, 0.97)
    distance = (np.maximum(np.abs(x) / size[0], np.abs(y) / size[1]) * 2 * focal / fill - z).max()
    bends = tuple(rng.uniform(-curl, curl, 3) * (1, 1, 0.5))
    return View(size, sheet, turn, distance, focal, rng.uniform(-0.005, 0.005), bends)


def scanner(sheet, rng, dpi=200):
    """Any side up, and a little askew."""
    quarter, per_mm = rng.integers(4), dpi / 25.4
    size = round(sheet.real * per_mm), round(sheet.imag * per_mm)
    turn = _rolled(90 * quarter + rng.uniform(-1.5, 1.5))
    return View(size[:: -1 if quarter % 2 else 1], sheet, turn, 1000, 1000 * per_mm)


def _rolled(degrees):
    return cv2.Rodrigues(np.array([0, 0, np.radians(degrees)]))[0]


def expose(page, view, rng, blur=1.0, shadow=0.4, desk=(96, 74, 52)):
    """`blur` is a standard deviation in pixels; `shadow` the share of the light that one takes."""
    columns, rows = (-(-side // _COARSE) + 2 for side in view.size)
    y, x = (np.mgrid[:rows, :columns] - 0.5) * _COARSE - 0.5

    def enlarged(coarse):
        fine = cv2.resize(coarse.astype(np.float32), None, fx=_COARSE, fy=_COARSE)
        return fine[_COARSE : _COARSE + view.size[1], _COARSE : _COARSE + view.size[0]]

    seen = view.seen_at(x + 1j * y)
    source = seen * PER_MM - (0.5 + 0.5j)
    # A pixel gathers the light of its whole area.
    page = cv2.GaussianBlur(page, (0, 0), 0.3 * PER_MM * view.distance / view.focal)
    maps = enlarged(source.real), enlarged(source.imag)
    picture = cv2.remap(page, *maps, cv2.INTER_LINEAR, borderValue=desk)
    picture = cv2.GaussianBlur(picture, (0, 0), blur)
    light = enlarged(_light(seen - view.sheet / 2, shadow, rng))
    grain = rng.standard_normal(light.shape, np.float32) * rng.uniform(1.5, 4)
    return cv2.merge(
        [
            cv2.convertScaleAbs(channel * (light * tint) + grain)
            for channel, tint in zip(cv2.split(picture), (1, 0.97, 0.9), strict=True)
        ]
    )


def _light(seen, shadow, rng):
    """Falling off to one side, and with the edge of an arm's shadow across the sheet."""
    way, arm = (np.exp(1j * rng.uniform(0, 7)) for _ in range(2))
    edge = (seen * arm).real + 15 * np.sin((seen * arm).imag / 40) - rng.uniform(-60, 90)
    shade = shadow * (1 + np.tanh(edge / rng.uniform(2, 15))) / 2
    return (1 - shade) * (1 - shadow * np.clip(0.25 + (seen * way).real / 700, 0, 1))
