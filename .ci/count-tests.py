"""Prints how many tests passed and how many did not, from the JUnit reports below this folder.

A test that was skipped did not pass.
"""
from pathlib import Path
from xml.etree import ElementTree

results = [
    not any(child.tag in ("failure", "error", "skipped") for child in case)
    for report in Path().glob("*/*/target/**/TEST-*.xml")
    for case in ElementTree.parse(report).iter("testcase")
]
print(results.count(True), results.count(False))
