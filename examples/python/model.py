from math import sin


def ishigami(x1, x2, x3, a, b):
    return sin(x1) + a * sin(x2) ** 2 + b * x3**4 * sin(x1)
