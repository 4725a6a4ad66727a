"""The JSON Schema accepts every instance that we ship, and refuses what the program refuses."""

import json
import subprocess
import sys
import tempfile
import unittest
from pathlib import Path

from jsonschema import Draft202012Validator

ROOT = Path(__file__).resolve().parents[3]
SCHEMA = json.loads((ROOT / "resources/tempora.schema.json").read_text(encoding="utf-8"))
VALIDATOR = Draft202012Validator(SCHEMA)
PROGRAM = sys.argv.pop(1)

GOOD = {"jobs": [{"p": 1}, {"p": 2}]}
FAULTS = [
    {"format": 2},
    {"job": []},
    {"jobs": {"p": 1}},
    {"jobs": [{"weight": 1}]},
    {"jobs": [{"p": -1}]},
    {"jobs": [{"p": "long"}]},
    {"jobs": [{"p": 1, "name": 7}]},
    {"jobs": [{"p": 1, "urgent": True}]},
    {"machines": 0},
    {"machines": 1.5},
    {"machines": [{"speed": 0}]},
    {"machines": [{"downtime": {"work": 5}}]},
    {"machines": [{"downtime": {"work": 5, "rest": 1, "periods": [[1, 2]]}}]},
    {"shop": "open"},
    {"precedence": [["J1"]]},
    {"effect": {"position": {"power": 1, "exponential": 2}}},
    {"effect": {"added": {"power": 2}}},
    {"effect": {"scaled": {"rate": 1, "of": "p"}}},
    {"effect": {"scaled": {"rate": 1, "formula": "t"}}},
    {"activities": [{"duration": {"formula": "t", "rate": 1}}]},
    {"activities": [{"use": "recurring", "count": 2}]},
    {"objective": {"kind": "makespan", "power": 2}},
    {"objective": {"kind": "max_cost", "low": "p"}},
    {"objective": {"kind": "due_assignment", "earliness": 1, "tardiness": 1}},
    {"schedules": [{"machines": ["J1", "J2"]}]},
]


def exit_status(instance):
    with tempfile.TemporaryDirectory() as folder:
        path = Path(folder, "instance.json")
        path.write_text(json.dumps(instance))
        return subprocess.run([PROGRAM, "methods", path], capture_output=True).returncode


def named_in(node, container=None):
    """All keys below a node, or only those of objects that stand under the key `container`."""
    if isinstance(node, dict):
        yield from node if container is None else node.get(container, ())
        node = list(node.values())
    for child in node if isinstance(node, list) else ():
        yield from named_in(child, container)


def instances_in(folder):
    paths = sorted((ROOT / folder).glob("*.json"))
    return {path.name: json.loads(path.read_text(encoding="utf-8")) for path in paths}


class Schema(unittest.TestCase):
    def test_is_a_valid_schema(self):
        Draft202012Validator.check_schema(SCHEMA)

    def test_accepts_the_examples_the_cases_and_the_frozen_files(self):
        for folder in ["resources/examples", "tests/cases", "tests/core/io/samples"]:
            instances = instances_in(folder)
            self.assertTrue(instances, folder)
            for name, instance in instances.items():
                with self.subTest(name):
                    VALIDATOR.validate(instance)

    def test_the_frozen_files_use_every_key(self):
        used = set(named_in(list(instances_in("tests/core/io/samples").values())))
        self.assertEqual(set(named_in(SCHEMA, "properties")) - used, set())

    def test_refuses_what_the_program_refuses(self):
        VALIDATOR.validate(GOOD)
        self.assertEqual(exit_status(GOOD), 0)
        for instance in [{}] + [GOOD | fault for fault in FAULTS]:
            with self.subTest(instance):
                self.assertFalse(VALIDATOR.is_valid(instance))
                self.assertEqual(exit_status(instance), 2)


unittest.main()
