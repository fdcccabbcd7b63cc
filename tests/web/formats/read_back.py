"""Prints what networkx, or the csv module, finds in each file that is named, as JSON."""

import csv
import json
import sys

import networkx

READERS = {"graphml": networkx.read_graphml, "gexf": networkx.read_gexf, "gml": networkx.read_gml}


def read(path):
    extension = path.rsplit(".", 1)[1]
    if extension == "csv":
        with open(path, encoding="utf-8-sig", newline="") as file:
            return list(csv.reader(file))
    graph = READERS[extension](path)
    return {
        "directed": graph.is_directed(),
        "nodes": list(graph.nodes(data=True)),
        "edges": list(graph.edges(data="weight")),
    }


print(json.dumps([read(path) for path in sys.argv[1:]]))
