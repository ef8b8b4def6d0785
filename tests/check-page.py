"""Checks an ipuz page's words without any of the product's code. Usage: check-page.py PAGE LIST REPEAT-DISTANCE"""
import json
import re
import sys
from collections import defaultdict
from itertools import combinations


def words_of(rows):
    """Yields each run of two or more letters, with its top, left, bottom and right cell."""
    for row, line in enumerate(rows):
        for run in re.finditer("[A-Z]{2,}", line):
            yield run[0], (row, run.start(), row, run.end() - 1)
    for column, cells in enumerate(zip(*rows)):
        for run in re.finditer("[A-Z]{2,}", "".join(cells)):
            yield run[0], (run.start(), column, run.end() - 1, column)


def distance(one, other):
    rows = max(one[0] - other[2], other[0] - one[2])
    columns = max(one[1] - other[3], other[1] - one[3])
    return max(rows, columns)


def main(page_path, list_path, repeat_distance):
    with open(page_path, encoding="utf-8") as page:
        rows = ["".join(cell or "#" for cell in row) for row in json.load(page)["solution"]]
    with open(list_path, encoding="utf-8") as lines:
        listed = {re.sub("[^A-Z]", "", re.split("[;\t]", line)[0].upper()) for line in lines}

    places = defaultdict(list)
    for word, place in words_of(rows):
        places[word].append(place)
    if not places or not re.fullmatch("[A-Z#]+", "".join(rows)):
        sys.exit("some cells have no letter")
    for word, found in places.items():
        if word not in listed:
            sys.exit(f"{word} is not in the list")
        if any(distance(*pair) < repeat_distance for pair in combinations(found, 2)):
            sys.exit(f"{word} recurs too soon")


main(sys.argv[1], sys.argv[2], int(sys.argv[3]))
