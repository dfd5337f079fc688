"""Hills cut by two sets of short, straight valleys. They are drawn, not eroded as the training data are."""

import numpy as np

from lithotrace.core.synthetic.terrain import fractal_surface


def fractured_rock(size, seed=0, count=90):
    """Heights in metres for 30 m pixels, and the ends of each fracture in pixels."""
    rng, (rows, columns) = np.random.default_rng(seed), np.indices((size, size)) + 0.5
    hills = fractal_surface(size, rng, 3.2)
    hills *= 4 / np.hypot(*np.gradient(hills)).mean()
    depth, fractures = np.zeros((size, size)), []
    for number in range(count):
        direction = np.exp(1j * (rng.normal(0, 0.1) + (0.5, 1.9)[number % 2]))
        centre, half = complex(*rng.uniform(30, size - 30, 2)), rng.uniform(9, 28)
        local = (columns + 1j * rows - centre) / direction
        distance = np.hypot((abs(local.real) - half).clip(0), local.imag)
        depth = np.maximum(depth, rng.uniform(14, 24) * np.exp(-(distance**2) / 4.5))
        ends = centre + direction * np.array([-half, half])
        fractures.append(np.column_stack([ends.real, ends.imag]))
    return (500 + hills - depth).astype("float32"), fractures
